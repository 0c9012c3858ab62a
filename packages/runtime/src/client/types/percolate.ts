import type { Delegate, ReadDelegate } from './delegate.js'
import type { PercolateArgs, PercolateRow, PercolateRows } from './percolate-args.js'
import type { ModelTypes } from './fields.js'
import type { FindArgs, InspectedRequest } from './read-args.js'
import type { OmitOf, Row, Selecting, SelectOf } from './selection.js'

export interface PercolateMethods<M extends ModelTypes> {
  /**
   * The rows whose stored query matches `row`: all of them, unless there is a `take`. `where`,
   * `orderBy` and the rest are those of `findMany`.
   */
  percolate<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: PercolateRow<M['fields']> & FindArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>[]>
  /** For each of `rows`, the rows whose stored query it matches. */
  percolate<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: PercolateRows<M['fields']> & FindArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>[][]>
  percolate(args: PercolateArgs<M>): Promise<Partial<M['row']>[] | Partial<M['row']>[][]>

  withIndex<const Names extends string | readonly string[]>(
    names: Names,
  ): PercolateMethods<M> &
    (Names extends `${string}*${string}` | readonly string[] ? ReadDelegate<M> : Delegate<M>)

  inspect(method: 'percolate', args: PercolateArgs<M>): InspectedRequest
}

/** The property on the client of a model that has a `Query` field. */
export type QueryDelegate<M extends ModelTypes> = PercolateMethods<M> & Delegate<M>
