/** What a value means. Types of one kind differ only in their other traits. */
export type ValueKind =
  | 'text'
  | 'enum'
  | 'number'
  | 'boolean'
  | 'date'
  | 'ip'
  | 'geoPoint'
  | 'geoShape'
  | 'vector'
  | 'completion'
  | 'bytes'
  | 'json'
  | 'query'
  | 'object'

export type NumberKind = 'whole' | 'floating' | 'decimal'

/** What a value is in a row. `object` stands for plain objects, arrays and any other JSON. */
export type JsType =
  'string' | 'decimalString' | 'number' | 'bigint' | 'boolean' | 'Date' | 'Uint8Array' | 'object'

interface CommonTraits {
  readonly jsType: JsType
  /**
   * How the type's own mapping keeps a value for sorting and grouping, and so what sort values and
   * bucket keys are. Dates and booleans are `long`. Absent where values cannot be compared whole.
   */
  readonly docValues?: 'keyword' | 'long' | 'double' | 'ip'
  /** It can be an `@id`, a part of an `@@id`, or the `@routing` field. */
  readonly canBeKey?: true
}

/**
 * What code may ask about a field's type. Branch on these and never on the type's name, so that a
 * new type gets the behaviour of those it resembles. What a field's mapping allows is a separate
 * question, which `Capabilities` answers.
 */
export type TypeTraits = CommonTraits &
  (
    | {
        readonly kind: 'text'
        /** `both` is a `text` field with a `keyword` sub-field. */
        readonly text: 'exact' | 'fullText' | 'both'
        readonly number?: undefined
      }
    | { readonly kind: 'number'; readonly number: NumberKind; readonly text?: undefined }
    | {
        readonly kind: Exclude<ValueKind, 'text' | 'number'>
        readonly number?: undefined
        readonly text?: undefined
      }
  )
