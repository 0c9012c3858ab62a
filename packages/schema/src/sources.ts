// What a schema says about the tables that feed a model. Names stand as they were written: only
// the database can tell what they mean. None of this is part of an index's definition.

/** The arguments of `@@source`. */
export interface ModelSource {
  /** The name of the `source` block. */
  readonly name: string
  /** `book` or `shop.book`. */
  readonly table: string
  /** An SQL condition on the table's own columns. */
  readonly where?: string
}

/** The arguments of `@from`. */
export interface FieldJoin {
  /** A table for an embedded type, as in `review`; a table and a column for a value, as in `tag.name`. */
  readonly path: string
  /** The link table of a many-to-many relation. */
  readonly through?: string
  /**
   * Which foreign key to follow: its columns (`editor_id`, or `shop_id, sku`) or its name. Where
   * there is none, the columns to compare: `review.book_id = book.id`. A list is joined by commas.
   */
  readonly on?: string
  /** The order of a list: `id`, or `stars desc, id`. A list is joined by commas. */
  readonly orderBy?: string
  /** An SQL condition on the related table's own columns. */
  readonly where?: string
}

/** Why a model with `@@source` takes no writes, as the client, `import` and Studio say it. */
export function fedModelNotice(model: string, { name, table }: ModelSource): string {
  return `The feed copies the rows of ${model} from the table "${table}" of the source "${name}". Change them there.`
}
