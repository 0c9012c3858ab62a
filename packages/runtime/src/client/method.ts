import { ownModel } from '@es-schema/schema'
import type { ModelContext } from '../execute/model-context.js'
import { fitRowOperation } from '../query/fit/fit-row-operation.js'
import type { Operation } from '../query/operation.js'
import type { QueryContext } from '../query/query-context.js'
import { firstRequest, type CompiledQuery } from '../query/request/compiled-query.js'
import type { Scope } from '../query/scope/scope.js'
import { compileRowOperation } from '../query/write/compile-row-operation.js'
import { FittedCall } from './fitted-call.js'
import { nameCall } from './name-call.js'
import { prepare, type Stages } from './stages.js'
import type { InspectedRequest } from './types/read-args.js'

// The one way that every call takes:
//
//   argument ─ check keys, parse ─▶ operation ─ compile ─▶ compiled query ─ execute ─▶ result
//
// Parsing and compiling are pure, and `inspect` stops after them. A rule about all calls belongs here.
// Two such rules: a call is made for the definition that the index has, or not at all; and what a
// client from `$scope` parses is confined to its scope before it is compiled.

/** A method with the types of its stages hidden, so that one table can hold them all. */
export interface Method<Key extends string = string, Result = unknown> {
  readonly keys: readonly Key[]
  readonly fitsEachRow: boolean
  /** What a call gives at once. */
  readonly returns: 'promise' | 'stream' | 'writer'
  /** The stages that need no connection. */
  prepare(
    context: QueryContext,
    input: unknown,
    scope: Scope | undefined,
  ): { operation: Operation; compiled: CompiledQuery }
  /** All stages. `name` is for errors. */
  call(context: ModelContext, name: string, input: unknown, scope?: Scope): Result
}

/** A method whose promise takes every failure, that of a bad argument too. */
export function asyncMethod<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
  Result,
>(stages: Stages<Key, Parsed, Compiled, Promise<Result>>): Method<Key, Promise<Result>> {
  return methodOf(stages, 'promise', async (context, name, input, scope) => {
    try {
      if (stages.fitsEachRow) return await runOnOwnModel(stages, context, input, scope)
      const call = new FittedCall(stages, context, input, scope)
      for (let next = call.begin(); ;) {
        try {
          const {
            context: fitted,
            compiled,
            operation,
          } = next instanceof Promise ? await next : next
          return await stages.execute(fitted, compiled, operation, call.again)
        } catch (error) {
          next = await call.again(error)
        }
      }
    } catch (error) {
      throw nameCall(error, context, name)
    }
  })
}

/** A method that gives items one by one, from batches. It starts when the first item is asked for. */
export function streamingMethod<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
  Item,
>(
  stages: Stages<Key, Parsed, Compiled, AsyncIterable<Iterable<Item>>>,
): Method<Key, AsyncGenerator<Item, void, undefined>> {
  return methodOf(stages, 'stream', async function* (context, name, input, scope) {
    try {
      const call = new FittedCall(stages, context, input, scope)
      const { context: fitted, compiled, operation } = await call.begin()
      for await (const batch of stages.execute(fitted, compiled, operation, call.again))
        for (const item of batch) yield item
    } catch (error) {
      throw nameCall(error, context, name)
    }
  })
}

/** A method that gives a writer, or throws, at once. */
export function writerMethod<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
  Result,
>(stages: Stages<Key, Parsed, Compiled, Result>): Method<Key, Result> {
  return methodOf(stages, 'writer', (context, name, input, scope) => {
    try {
      return runOnOwnModel(stages, context, input, scope)
    } catch (error) {
      throw nameCall(error, context, name)
    }
  })
}

/** The first request that a call would send. */
export function inspectMethod(
  method: Method,
  context: QueryContext,
  name: string,
  input: unknown,
  scope: Scope | undefined,
): InspectedRequest {
  try {
    const {
      query = {},
      through,
      ...request
    } = firstRequest(context, compiledFor(method, context, input, scope))
    const parameters = Object.entries(query).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, value] as const],
    )
    return { body: undefined, ...request, query: Object.fromEntries(parameters) }
  } catch (error) {
    throw nameCall(error, context, name)
  }
}

function compiledFor(
  method: Method,
  context: QueryContext,
  input: unknown,
  scope: Scope | undefined,
): CompiledQuery {
  if (!method.fitsEachRow) return method.prepare(context, input, scope).compiled
  const { operation, compiled } = method.prepare(
    { ...context, model: ownModel(context.model) },
    input,
    scope,
  )
  if (compiled.kind !== 'bulk') return compiled
  const writes =
    operation.kind === 'rowWrite'
      ? [operation.write]
      : 'input' in operation
        ? operation.input.head
        : []
  return {
    ...compiled,
    actions: writes.map((write) => compileRowOperation(fitRowOperation(context, write))),
  }
}

function methodOf<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
  Result,
>(
  stages: Stages<Key, Parsed, Compiled, unknown>,
  returns: Method['returns'],
  call: Method<Key, Result>['call'],
): Method<Key, Result> {
  const { keys, fitsEachRow = false } = stages
  return {
    keys,
    fitsEachRow,
    returns,
    prepare: (context, input, scope) => prepare(stages, context, input, scope),
    call,
  }
}

function runOnOwnModel<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
  Output,
>(
  stages: Stages<Key, Parsed, Compiled, Output>,
  context: ModelContext,
  input: unknown,
  scope: Scope | undefined,
): Output {
  const { operation, compiled } = prepare(stages, context, input, scope)
  return stages.execute(context, compiled, operation, rethrow)
}

function rethrow(error: unknown): never {
  throw error
}
