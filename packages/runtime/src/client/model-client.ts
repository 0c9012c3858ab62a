import { expectString, invalid, isPlainObject, memoize, unknownName } from '@es-schema/core'
import { hasQueries } from '@es-schema/schema'
import type { ModelContext } from '../execute/model-context.js'
import type { Scope } from '../query/scope/scope.js'
import type { ModelExtension } from './extend/model-extension.js'
import { METHOD_TABLE, READ_TABLE, type MethodName } from './method-table.js'
import { inspectMethod, type Method } from './method.js'
import type { ModelContexts } from './model-contexts.js'
import { nameCall } from './name-call.js'
import { refusedWrites } from './refused-writes.js'
import { callTraced } from './tracing.js'

/** These send many requests over a long time, none of which stands for the call. */
const NOT_INSPECTED: readonly string[] = ['writer', 'reload'] satisfies MethodName[]

/** The object behind `es.article`, which the generated code declares as a `Delegate` of its model. */
export type ModelClient = Record<string, unknown>

/** What `$scope` and `$extends` have added to a model. */
export interface ModelAdditions {
  readonly scope: Scope | undefined
  readonly extension: ModelExtension | undefined
  /** Whether it takes writes in spite of `@@source`. Only a test client's `$writable` does. */
  readonly writesFedRows: boolean
}

export function modelClient(
  contexts: ModelContexts,
  { scope, extension, writesFedRows }: ModelAdditions,
): ModelClient {
  const clientOn = memoize((context: ModelContext): ModelClient => {
    const table = tableFor(context, writesFedRows)
    const client: ModelClient = {}
    for (const [name, method] of Object.entries(table)) {
      // The scope lies below every extension, so that no hook can lift it.
      const call = (input: unknown) => callTraced(method, context, name, input, scope)
      client[name] = withOneArgument(context, name, extension?.around(name, method, call) ?? call)
    }
    client.withIndex = (names: unknown) => clientOn(contexts.on(names))
    client.inspect = (methodName: unknown, input: unknown) => {
      const [name, method] = inspectedMethod(table, methodName)
      const args = extension ? extension.inspected(name, input) : input
      return inspectMethod(method, context.current(), name, args, scope)
    }
    return extension ? extension.withMembers(client) : client
  })
  return clientOn(contexts.own)
}

function tableFor(
  { model, isSingleIndex }: ModelContext,
  writesFedRows: boolean,
): Record<string, Method> {
  const table = isSingleIndex ? METHOD_TABLE : READ_TABLE
  if (hasQueries(model.declared)) return table
  const { percolate, ...others } = table
  const { source } = model.declared
  return source && !writesFedRows ? { ...others, ...refusedWrites(model.name, source) } : others
}

function withOneArgument(context: ModelContext, name: string, call: (input: unknown) => unknown) {
  return (input?: unknown, second?: unknown) => {
    // The official client takes its options there. A position from `Array.map` is harmless.
    if (!isPlainObject(second)) return call(input)
    const problem =
      'A method takes one argument, with its options inside. For `bulk`, that is `{ operations, refresh }`.'
    throw nameCall(invalid('', problem), context, name)
  }
}

function inspectedMethod(table: Record<string, Method>, methodName: unknown): [string, Method] {
  const name = expectString(methodName, 'method')
  const names = Object.keys(table).filter((each) => !NOT_INSPECTED.includes(each))
  const method = names.includes(name) ? table[name] : undefined
  if (!method) throw unknownName('method', name, 'method to inspect', names)
  return [name, method]
}
