import type { Arity, ScalarName } from '@es-schema/schema'

/** What the values of a column need. `fields` is set for an embedded object, and `type` otherwise. */
export interface ValueShape {
  readonly type?: ScalarName
  readonly fields?: readonly FieldShape[]
  readonly scale?: number
  /** Sentences on what is doubtful about the choice. */
  readonly comments?: readonly string[]
}

/** A field of the model that fits a file. It has no name yet. */
export interface FieldShape extends ValueShape {
  /** The file's name for it. For a field that no one column fills, the name that it would like. */
  readonly column: string
  /** Set if no column of that name exists, so that any free name will do. */
  readonly isAdded?: boolean
  readonly arity: Arity
  readonly attributes?: readonly string[]
}

export function withComment<Shape extends ValueShape>(
  shape: Shape,
  comment: string | false,
): Shape {
  return comment ? { ...shape, comments: [...(shape.comments ?? []), comment] } : shape
}
