import { entriesOf, FIELD_TYPES, own, type FieldType, type JsonObject } from '@es-schema/schema'
import type { PulledIndex, SampleRow, SourceIndex } from '../pulled-index.js'
import { scalar, typeChoices } from './type-choices.js'

type KeyMetadataField = '_id' | '_routing'

const NAMED_LIKE_ID = /(^|[^a-z])(id|key)$|[a-z](Id|ID|Key)$|id$/
/** With fewer rows than this, a numeric field may equal the `_id` in all of them by chance. */
const MIN_ROWS_TO_TRUST_NUMERIC_ID = 100

/**
 * The top-level fields that could be the id or the routing field, with the type that each would
 * then have.
 */
export function keyCandidates({ mappings }: SourceIndex): Map<string, FieldType> {
  const candidates = entriesOf(mappings.properties).flatMap(([name, mapping]) => {
    const type = keyType(mapping)
    return type ? [[name, type] as const] : []
  })
  return new Map(candidates)
}

/** A key must be sortable and match exactly, so plain text will not do. */
function keyType(mapping: JsonObject): FieldType | undefined {
  const [choice] = typeChoices(mapping)
  if (!choice || mapping.index === false || mapping.doc_values === false || mapping.normalizer)
    return undefined
  const { text, canBeKey } = FIELD_TYPES[choice].traits
  if (text === 'exact') return scalar(mapping.type === 'keyword' ? 'String' : 'Keyword')
  return canBeKey ? scalar(choice) : undefined
}

/** The fields that equal the `_id`, or the routing value, in each of these rows. */
export function fieldsEqualTo(
  key: KeyMetadataField,
  names: Iterable<string>,
  rows: readonly SampleRow[],
): string[] {
  return [...names].filter((name) =>
    rows.every((row) => {
      const value = own(row._source ?? {}, name)
      return value !== undefined && typeof value !== 'object' && String(value) === row[key]
    }),
  )
}

/** The stored name of the field that holds the id, or the routing value, in every row. */
export function storedKey(key: KeyMetadataField, index: PulledIndex): string | undefined {
  const { rows, inspected } = index.sample
  if (rows.length === 0) return undefined
  const equal = fieldsEqualTo(key, keyCandidates(index).keys(), rows)
  const mayBeChance =
    key === '_id' &&
    inspected < MIN_ROWS_TO_TRUST_NUMERIC_ID &&
    rows.every(({ _id }) => /^\d+$/.test(_id))
  return (
    equal.find((name) => name === 'id') ??
    equal.find((name) => NAMED_LIKE_ID.test(name)) ??
    (mayBeChance ? undefined : equal[0])
  )
}
