import type { Delegate, ReadDelegate } from './delegate.js'
import type { PercolateArgs, PercolateRow, PercolateRows } from './percolate-args.js'
import type { ModelTypes } from './fields.js'
import type { FindArgs, InspectedRequest } from './read-args.js'
import type { OmitOf, Row, Selecting, SelectOf } from './selection.js'

export interface PercolateMethods<M extends ModelTypes> {
  /**
   * Finds the rows whose stored query matches `row`. Without `take` it gives all of them.
   *
   * @example
   * const product = await es.product.create({ data: { name: 'Lamp', price: 20 } })
   * const watches = await es.watch.percolate({ row: product })
   */
  percolate<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: PercolateRow<M['fields']> & FindArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>[]>
  /**
   * Gives a list for each of `rows`, with the rows whose stored query matches it.
   *
   * @example
   * const lists = await es.watch.percolate({ rows: await es.product.findMany({ take: 50 }) })
   */
  percolate<S extends SelectOf<M> = undefined, O extends OmitOf<M> = undefined>(
    args: PercolateRows<M['fields']> & FindArgs<M> & Selecting<M, S, O>,
  ): Promise<Row<M, S, O>[][]>
  /** Finds the rows whose stored query matches `row`, or a list of them for each of `rows`. */
  percolate(args: PercolateArgs<M>): Promise<Partial<M['row']>[] | Partial<M['row']>[][]>

  /**
   * Gives this model's methods on another index, whose name gets the client's prefix. A list of
   * names, or a pattern with `*`, can only be read.
   *
   * @example
   * await es.watch.withIndex('watches-*').percolate({ row: { name: 'Lamp', price: 20 } })
   */
  withIndex<const Names extends string | readonly string[]>(
    names: Names,
  ): PercolateMethods<M> &
    (Names extends `${string}*${string}` | readonly string[] ? ReadDelegate<M> : Delegate<M>)

  /**
   * Shows the first search that `percolate` would send, and sends nothing.
   *
   * @example
   * const { body } = es.watch.inspect('percolate', { row: { name: 'Lamp', price: 20 } })
   */
  inspect(method: 'percolate', args: PercolateArgs<M>): InspectedRequest
}

/** The property on the client of a model that has a `Query` field. */
export type QueryDelegate<M extends ModelTypes> = PercolateMethods<M> & Delegate<M>
