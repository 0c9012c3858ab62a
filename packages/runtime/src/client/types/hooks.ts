import type { Delegate, WriteArguments } from './delegate.js'
import type { ModelOf, ModelProperty } from './derived-client.js'
import type { IS_FED } from './fed-delegate.js'
import type { ModelTypes } from './fields.js'
import type { PercolateArgs } from './percolate-args.js'
import type { Page } from './read-args.js'
import type { ReadArguments } from './read-delegate.js'
import type { Inherited } from './values.js'
import type { BulkEntry, ManyOptions, ReloadArgs, SaveInput, Source } from './write-args.js'

/** What a hook of `$extends({ query })` is called with. */
export interface HookCall<Operation, Args, Result> {
  /** The name of the model in the schema, such as `Article`. */
  model: string
  /** The name of the method that was called, such as `findMany`. */
  operation: Operation
  /** A copy of the call's argument, which the hook may change. */
  args: Args
  /** Makes the call, or runs the next hook. */
  query: (args: Args) => Promise<Result>
}

/** What it gives is the result of the call. */
export type Hook<Operation, Args, Result> = (call: HookCall<Operation, Args, Result>) => unknown

/** The argument of a hook that serves several models or operations. */
export interface AnyArguments {
  /** The call's filter or id, if it has one. */
  where?: object | undefined
  /** The call's row, rows or changes, if it has any. */
  data?: object | undefined
  /** The fields that the call asks for, if it names them. */
  select?: object | undefined
  /** The fields that the call leaves out, if it names them. */
  omit?: object | undefined
  [key: string]: unknown
}

type HookArguments<M extends ModelTypes> = ReadArguments<M> &
  Omit<WriteArguments<M>, 'bulk'> & {
    bulk: ManyOptions & {
      /** The writes, also where the call gave them as a bare list. */
      operations: Source<BulkEntry<M>>
    }
    reload: ReloadArgs<SaveInput<M>>
    percolate: PercolateArgs<M>
  }

type RowWrite = 'create' | 'save' | 'update' | 'upsert' | 'delete'

/** A hook does not know the call's `select`, so any field of a row may be absent. */
type HookResult<M extends ModelTypes, Operation, Row = Partial<M['row']>> = Operation extends
  RowWrite | `${string}OrThrow`
  ? Row
  : Operation extends 'findUnique' | 'findFirst'
    ? Row | null
    : Operation extends 'findMany'
      ? Row[]
      : Operation extends 'paginate'
        ? Page<Row>
        : Operation extends 'stream'
          ? AsyncIterable<Row>
          : Delegate<M>[Operation & keyof Delegate<M>] extends (args: never) => infer Result
            ? Awaited<Result>
            : unknown

export type HookedOperation = keyof HookArguments<ModelTypes>

export interface CatchAllHook {
  /** A hook around every method. What it returns is the result of the call. */
  $allOperations?: Hook<HookedOperation | `writer.${RowWrite}`, AnyArguments, unknown>
}

type ModelHooks<M extends ModelTypes> = CatchAllHook & {
  [Operation in keyof HookArguments<M>]?: Hook<
    Operation,
    HookArguments<M>[Operation],
    HookResult<M, Operation>
  >
}

type HooksOf<Member> = typeof IS_FED extends keyof Member
  ? Pick<
      ModelHooks<ModelOf<Member>>,
      keyof CatchAllHook | keyof ReadArguments<ModelTypes> | 'refresh'
    >
  : ModelHooks<ModelOf<Member>>

/** The `query` of an extension. */
export type QueryHooks<Client> = CatchAllHook & {
  [Property in ModelProperty<Client>]?: HooksOf<Client[Property]> | Inherited<Property>
} & {
  /** Hooks for every model, by method or as `$allOperations`. */
  $allModels?: CatchAllHook & {
    [Operation in HookedOperation]?: Hook<Operation, AnyArguments, unknown>
  }
}
