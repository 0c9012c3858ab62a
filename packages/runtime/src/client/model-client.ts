import { expectString, invalid, unknownName } from '@es-schema/core'
import { indexNameProblem } from '@es-schema/schema'
import type { ModelContext } from '../execute/model-context.js'
import type { IndexTarget } from '../query/query-context.js'
import { METHOD_TABLE, READ_TABLE, type MethodName } from './method-table.js'
import { bindMethod, inspectMethod, type Method } from './method.js'
import type { InspectedRequest } from './types/read-args.js'

/** How many `withIndex` clients are kept, so that their calls batch. One a day or a tenant adds up. */
const KEPT_INDEXES = 1000
/** These send many requests over a long time, none of which stands for the call. */
const NOT_INSPECTED: readonly string[] = ['writer', 'reload'] satisfies MethodName[]

type BoundMethods<Table extends Record<string, Method>> = {
  readonly [Name in keyof Table]: (input?: unknown) => ReturnType<Table[Name]['call']>
}

/** The object behind `es.article`, which the generated code declares as a `Delegate` of its model. */
export type ModelClient = (BoundMethods<typeof METHOD_TABLE> | BoundMethods<typeof READ_TABLE>) & {
  withIndex(names: unknown): ModelClient
  inspect(method: unknown, input?: unknown): InspectedRequest
}

/** `contextOn` gives the model's context on another index, or with no argument on its own. */
export function modelClient(contextOn: (target?: IndexTarget) => ModelContext): ModelClient {
  const ownContext = contextOn()
  const others = new Map<string, ModelClient>()

  function withIndex(names: unknown): ModelClient {
    const target = indexTarget(ownContext, names)
    const key = `${target.isSingleIndex}:${target.index}`
    const client = others.get(key) ?? clientOn(contextOn(target))
    others.delete(key)
    others.set(key, client)
    if (others.size > KEPT_INDEXES) others.delete(others.keys().next().value ?? key)
    return client
  }

  function clientOn(context: ModelContext): ModelClient {
    const table = context.isSingleIndex ? METHOD_TABLE : READ_TABLE
    return {
      ...bindAll(table, context),
      withIndex,
      inspect: (name, input) => inspect(table, context, name, input),
    }
  }

  return clientOn(ownContext)
}

function bindAll<Table extends Record<string, Method>>(
  table: Table,
  context: ModelContext,
): BoundMethods<Table> {
  const methods = Object.entries(table).map(([name, method]) => [
    name,
    bindMethod(method, context, name),
  ])
  return Object.fromEntries(methods) as BoundMethods<Table>
}

function inspect(
  table: Record<string, Method>,
  context: ModelContext,
  methodName: unknown,
  input: unknown,
): InspectedRequest {
  const name = expectString(methodName, 'method')
  const names = Object.keys(table).filter((each) => !NOT_INSPECTED.includes(each))
  const method = names.includes(name) ? table[name] : undefined
  if (!method) throw unknownName('method', name, 'method to inspect', names)
  return inspectMethod(method, context.current(), name, input)
}

function indexTarget({ settings }: ModelContext, input: unknown): IndexTarget {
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
