import type { Field, FieldsWith, ModelTypes } from './fields.js'
import type { FindArgs } from './read-args.js'
import type { AnySelection } from './selection.js'

/** The line of a `Query` in its model's table of fields. */
export interface QueryField<Value, Target> extends Field<Value, 'query'> {
  /** The types of the model in `@for`. */
  target: Target
}

export type QueryFields<Fields> = FieldsWith<Fields, 'query'>

/** A row that was read, or the data of a `create`. */
type RowFor<Line> = Line extends { target: { row: infer Row; create: infer Create } }
  ? Row | Create
  : never

/** `field` may be left out where there is only one. */
type Naming<Fields, Name> = [Exclude<QueryFields<Fields>, Name>] extends [never]
  ? {
      /** The `Query` field to match. It can be left out, since the model has only one. */
      field?: Name | undefined
    }
  : {
      /** Which of the model's `Query` fields to match. */
      field: Name
    }

export type PercolateRow<Fields> = {
  [Name in QueryFields<Fields>]: Naming<Fields, Name> & {
    /**
     * A row that was read, or the data of a `create`, to match the queries against. It is not
     * stored.
     */
    row: RowFor<Fields[Name]>
    rows?: undefined
  }
}[QueryFields<Fields>]

export type PercolateRows<Fields> = {
  [Name in QueryFields<Fields>]: Naming<Fields, Name> & {
    /**
     * Several rows to match the queries against. The result has a list for each, in their order.
     */
    rows: readonly RowFor<Fields[Name]>[]
    row?: undefined
  }
}[QueryFields<Fields>]

export type PercolateArgs<M extends ModelTypes> = FindArgs<M> &
  AnySelection<M> &
  (PercolateRow<M['fields']> | PercolateRows<M['fields']>)
