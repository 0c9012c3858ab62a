// How a model's documents are made from tables: the schema's words, resolved against the catalog.
import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import type { Column, Table } from '../postgres/table.js'

/** The values of some columns of one row, in Postgres's text form. */
export type Key = readonly string[]

export interface FeedPlan {
  readonly model: ResolvedModel
  /** The rows of the model's own table, which is the root of all joins. */
  readonly root: RowsPlan
  /** The columns of the id and routing fields, led by those of a unique index. `root` selects them first. */
  readonly key: readonly ColumnField[]
  readonly watches: readonly Watch[]
  readonly captures: readonly Capture[]
  /** Changes whenever the same rows could give other documents. */
  readonly definition: string
  readonly warnings: readonly string[]
}

/** The rows of one table, and the fields that each of them gives. */
export interface RowsPlan {
  readonly table: Table
  readonly where: string | undefined
  readonly selected: readonly Selected[]
  readonly fields: readonly (ColumnField | JoinedField)[]
}

export interface Selected {
  readonly column: Column
  /** How it is selected: as it is, through `to_json`, or as a `numeric`. */
  readonly form: 'text' | 'json' | 'numeric'
}

export interface ColumnField extends Selected {
  readonly field: ResolvedField
  /** The field is a list, and each row gives one element of it. */
  readonly isElement: boolean
  /** Its place in `selected`. */
  readonly slot: number
  /** `book.name`, for messages. */
  readonly label: string
}

export interface JoinedField {
  readonly field: ResolvedField
  /** One step to the related table, or two through a link table. */
  readonly steps: readonly [Step, ...Step[]]
  /** Where the parent's `selected` has the first step's `parentColumns`. */
  readonly parentSlots: readonly number[]
  readonly order: readonly OrderTerm[]
  /** The field holds one value, and `orderBy` says which of several rows gives it. */
  readonly takesFirst: boolean
  /** For an embedded type these are its fields. Otherwise there is one, which is the value. */
  readonly rows: RowsPlan
}

/** From a row of `parent` to the rows of `table` whose `columns` equal its `parentColumns`. */
export interface Step {
  readonly parent: Table
  readonly parentColumns: readonly Column[]
  readonly table: Table
  readonly columns: readonly Column[]
}

/** What a `@from` asks for, with its tables found. */
export interface JoinRequest {
  readonly parent: Table
  readonly table: Table
  readonly link: Table | undefined
  readonly on: string | undefined
  /** The field is a list, or takes the first of several rows. */
  readonly expectsMany: boolean
}

export interface OrderTerm {
  /** The related table, or the link table. */
  readonly step: Step
  readonly column: Column
  /** Such as `DESC NULLS LAST`. */
  readonly direction: string
}

/** One way in which a table's changes reach the documents. */
export interface Watch {
  readonly capture: Capture
  /**
   * From the root to that table, and so empty for the root itself. Undefined for a table that only
   * a `where` reads, since nothing tells which documents one of its rows bears on.
   */
  readonly path: readonly Step[] | undefined
  /** Where the capture's `keyColumns` have the values that lead to the documents. */
  readonly slots: readonly number[]
  /** The columns that matter. Undefined if any may. */
  readonly columns: ReadonlySet<string> | undefined
}

/** What a trigger records of each change to a table. Feeds that need the same share the trigger. */
export interface Capture {
  /** A hash of the rest. */
  readonly id: string
  readonly table: Table
  readonly keyColumns: readonly string[]
  /** Many documents may hang on one row, so it also records which columns an update changed. */
  readonly comparesColumns: boolean
}
