import { expectString, invalid, isPlainObject, unknownName, type EsRequest } from '@es-schema/core'
import { indexNameProblem, own } from '@es-schema/schema'
import type { Inspector, ModelContext, ModelMethod } from '../execute/model-context.js'
import { AGGREGATE_INSPECTORS, AGGREGATE_METHODS } from '../query/aggregate/index.js'
import { SEARCH_INSPECTORS, SEARCH_METHODS } from '../query/search/index.js'
import { READ_INSPECTORS, READ_METHODS } from '../read/index.js'
import { WRITE_INSPECTORS, WRITE_METHODS } from '../write/index.js'
import { withCall } from './name-call.js'

const READS: Record<string, ModelMethod> = {
  ...READ_METHODS,
  ...SEARCH_METHODS,
  ...AGGREGATE_METHODS,
}
const ALL: Record<string, ModelMethod> = { ...READS, ...WRITE_METHODS }
const READS_INSPECTED: Record<string, Inspector> = {
  ...READ_INSPECTORS,
  ...SEARCH_INSPECTORS,
  ...AGGREGATE_INSPECTORS,
}
const ALL_INSPECTED: Record<string, Inspector> = { ...READS_INSPECTED, ...WRITE_INSPECTORS }

/** How many `withIndex` clients are kept, so that their calls batch. One a day or a tenant adds up. */
const KEPT_INDEXES = 1000

/** The object behind `es.article`. The generated code gives it its types. */
export function modelClient(context: ModelContext): object {
  const others = new Map<string, object>()

  function withIndex(names: unknown): object {
    const target = indexTarget(context, names)
    const key = `${target.isSingleIndex}:${target.index}`
    const client = others.get(key) ?? bind({ ...context, ...target })
    others.delete(key)
    others.set(key, client)
    if (others.size > KEPT_INDEXES) others.delete(others.keys().next().value ?? key)
    return client
  }

  function bind(bound: ModelContext): object {
    const methods = Object.entries(bound.isSingleIndex ? ALL : READS).map(([name, method]) => {
      const run = (args: unknown, second: unknown) =>
        call(bound, name, isPlainObject(second) ? refuseSecondArgument : method, args)
      return [name, run] as const
    })
    return {
      ...Object.fromEntries(methods),
      withIndex,
      inspect: (name: unknown, args: unknown) => inspect(bound, name, args),
    }
  }

  return bind(context)
}

function call(context: ModelContext, name: string, method: ModelMethod, args: unknown): unknown {
  const fail = (error: unknown): never => {
    throw withCall(error, context, name)
  }
  try {
    const result = method(context, args)
    return result instanceof Promise ? result.catch(fail) : result
  } catch (error) {
    return fail(error)
  }
}

/** The official client takes its options there. A position from `Array.map` is harmless. */
function refuseSecondArgument(): never {
  throw invalid(
    '',
    'A method takes one argument, with its options inside. For `bulk`, that is `{ operations, refresh }`.',
  )
}

function inspect(context: ModelContext, name: unknown, args: unknown): EsRequest {
  const inspectors = context.isSingleIndex ? ALL_INSPECTED : READS_INSPECTED
  const method = expectString(name, 'method')
  const inspector = own(inspectors, method)
  if (!inspector) throw unknownName('method', method, 'method to inspect', Object.keys(inspectors))
  const { query = {}, ...request } = call(context, method, inspector, args) as EsRequest
  return {
    body: undefined,
    ...request,
    query: Object.fromEntries(Object.entries(query).filter(([, value]) => value !== undefined)),
  }
}

function indexTarget(
  { settings }: ModelContext,
  input: unknown,
): { index: string; isSingleIndex: boolean } {
  const names = [input].flat().map((name) => expectString(name, 'index'))
  if (names.length === 0) throw invalid('index', 'The list of indexes is empty.')
  for (const name of names) {
    const problem =
      name === '' ? 'it is empty' : indexNameProblem(settings.prefix + name.replaceAll('*', 'a'))
    if (problem)
      throw invalid('index', `"${settings.prefix}${name}" cannot name an index: ${problem}.`)
  }
  const index = names.map((name) => settings.prefix + name).join(',')
  return { index, isSingleIndex: !Array.isArray(input) && !index.includes('*') }
}
