import { expectKeys, invalid, isPlainObject, type Arguments } from '@es-schema/core'
import type { ModelContext } from '../execute/model-context.js'
import type { Operation } from '../query/operation.js'
import type { QueryContext } from '../query/query-context.js'
import { firstRequest, type CompiledQuery } from '../query/request/compiled-query.js'
import { nameCall } from './name-call.js'
import type { InspectedRequest } from './types/read-args.js'

// The one way that every call takes:
//
//   argument ─ check keys, parse ─▶ operation ─ compile ─▶ compiled query ─ execute ─▶ result
//
// Parsing and compiling are pure, and `inspect` stops after them. A rule about all calls belongs here.

/** What a method does at each stage. */
export interface Stages<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
  Output,
> {
  /** The keys that its argument may have. */
  readonly keys: readonly Key[]
  /** Makes an object of an argument that may be left out or has a short form. */
  readonly toArguments?: (input: unknown) => unknown
  readonly parse: (
    context: QueryContext,
    args: Arguments<readonly NoInfer<Key>[]>,
    input: unknown,
  ) => Parsed
  readonly compile: (context: QueryContext, operation: Parsed) => Compiled
  readonly execute: (context: ModelContext, compiled: Compiled, operation: Parsed) => Output
}

/** A method with the types of its stages hidden, so that one table can hold them all. */
export interface Method<Key extends string = string, Result = unknown> {
  readonly keys: readonly Key[]
  /** The stages that need no connection. */
  prepare(context: QueryContext, input: unknown): { operation: Operation; compiled: CompiledQuery }
  /** All stages. `name` is for errors. */
  call(context: ModelContext, name: string, input: unknown): Result
}

/** A method whose promise takes every failure, that of a bad argument too. */
export function asyncMethod<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
  Result,
>(stages: Stages<Key, Parsed, Compiled, Promise<Result>>): Method<Key, Promise<Result>> {
  return methodOf(stages, async (context, name, input) => {
    try {
      return await run(stages, context, input)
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
  return methodOf(stages, async function* (context, name, input) {
    try {
      for await (const batch of run(stages, context, input)) for (const item of batch) yield item
    } catch (error) {
      throw nameCall(error, context, name)
    }
  })
}

/** A method that returns or throws at once. */
export function syncMethod<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
  Result,
>(stages: Stages<Key, Parsed, Compiled, Result>): Method<Key, Result> {
  return methodOf(stages, (context, name, input) => {
    try {
      return run(stages, context, input)
    } catch (error) {
      throw nameCall(error, context, name)
    }
  })
}

/** The method as the function that a program calls. */
export function bindMethod<Result>(
  method: Method<string, Result>,
  context: ModelContext,
  name: string,
): (input?: unknown, second?: unknown) => Result {
  return (input, second) => {
    // The official client takes its options there. A position from `Array.map` is harmless.
    if (!isPlainObject(second)) return method.call(context, name, input)
    const problem =
      'A method takes one argument, with its options inside. For `bulk`, that is `{ operations, refresh }`.'
    throw nameCall(invalid('', problem), context, name)
  }
}

/** The first request that a call would send. */
export function inspectMethod(
  method: Method,
  context: QueryContext,
  name: string,
  input: unknown,
): InspectedRequest {
  try {
    const { query = {}, ...request } = firstRequest(
      context,
      method.prepare(context, input).compiled,
    )
    const parameters = Object.entries(query).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, value] as const],
    )
    return { body: undefined, ...request, query: Object.fromEntries(parameters) }
  } catch (error) {
    throw nameCall(error, context, name)
  }
}

function methodOf<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
  Result,
>(
  stages: Stages<Key, Parsed, Compiled, unknown>,
  call: Method<Key, Result>['call'],
): Method<Key, Result> {
  return { keys: stages.keys, prepare: (context, input) => prepare(stages, context, input), call }
}

function prepare<Key extends string, Parsed extends Operation, Compiled extends CompiledQuery>(
  { keys, toArguments, parse, compile }: Stages<Key, Parsed, Compiled, unknown>,
  context: QueryContext,
  input: unknown,
): { operation: Parsed; compiled: Compiled } {
  const args = expectKeys(toArguments ? toArguments(input) : input, '', keys)
  const operation = parse(context, args, input)
  return { operation, compiled: compile(context, operation) }
}

function run<Key extends string, Parsed extends Operation, Compiled extends CompiledQuery, Output>(
  stages: Stages<Key, Parsed, Compiled, Output>,
  context: ModelContext,
  input: unknown,
): Output {
  const { operation, compiled } = prepare(stages, context, input)
  return stages.execute(context, compiled, operation)
}
