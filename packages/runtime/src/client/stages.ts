import { expectKeys, type Arguments } from '@es-schema/core'
import type { ModelContext } from '../execute/model-context.js'
import type { PrepareAgain } from '../execute/view/prepared-call.js'
import type { Operation } from '../query/operation.js'
import type { QueryContext } from '../query/query-context.js'
import type { CompiledQuery } from '../query/request/compiled-query.js'
import { confineOperation } from '../query/scope/confine-operation.js'
import { fitScope } from '../query/scope/parse-scope.js'
import type { Scope } from '../query/scope/scope.js'

/** The stages of a method that need no connection. */
export interface PureStages<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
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
}

/** What a method does at each stage. */
export interface Stages<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
  Output,
> extends PureStages<Key, Parsed, Compiled> {
  /**
   * Set for a method that hands rows to the bulk engine. It is parsed by the client's own schema,
   * and the engine fits each row to the index when it sends it, which keeps their order. Any other
   * method is parsed for the current view of the index, and again if that turns out to have changed.
   */
  readonly fitsEachRow?: true
  readonly execute: (
    context: ModelContext,
    compiled: Compiled,
    operation: Parsed,
    again: PrepareAgain<Parsed, Compiled>,
  ) => Output
}

export function prepare<
  Key extends string,
  Parsed extends Operation,
  Compiled extends CompiledQuery,
>(
  { keys, toArguments, parse, compile }: PureStages<Key, Parsed, Compiled>,
  context: QueryContext,
  input: unknown,
  ownScope: Scope | undefined,
): { operation: Parsed; compiled: Compiled } {
  const args = expectKeys(toArguments ? toArguments(input) : input, '', keys)
  const scope = ownScope && fitScope(context, ownScope)
  const operation = scope
    ? (confineOperation(scope, parse({ ...context, scope }, args, input)) as Parsed)
    : parse(context, args, input)
  return { operation, compiled: compile(context, operation) }
}
