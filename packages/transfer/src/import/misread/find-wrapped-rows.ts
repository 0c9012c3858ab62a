import { isRecord, type ResolvedField } from '@es-schema/schema'
import { fieldsInside } from '../input/documents/document-kinds.js'
import { describesColumns } from '../input/json/column-lists.js'
import { nestedObjects, type NestedObjects } from '../input/json/nested-objects.js'
import { Cell } from '../input/source-record.js'
import type { Columns } from '../rows/columns.js'

/** Something that a row leaves out, and that looks more like the rows than the row itself. */
export interface WrappedRows {
  readonly place: NestedObjects
  /** The fields that it would fill. */
  readonly fields: ReadonlySet<ResolvedField>
  /** Whether it is JSON inside text, which `--at` cannot enter. */
  readonly isText: boolean
  /** Whether it counts only where --replace would leave this one row and no other. */
  readonly isFaint: boolean
  /** Whether it seems to describe the columns of rows that stand beside it. */
  readonly isColumns: boolean
}

/**
 * Looks into a value that a row leaves out. `outer` holds the fields that the row does fill. A real
 * row often has an object with an id and a name of its own, so the inside must fit the model better
 * than the outside, or the outside must be next to empty.
 */
export function findWrappedRows(
  column: string,
  value: unknown,
  outer: ReadonlySet<ResolvedField>,
  columns: Columns,
  isReplacing: boolean,
): WrappedRows[] {
  const { keyFields } = columns.model
  const dataIn = (fields: Iterable<ResolvedField>) =>
    [...fields].filter((field) => !keyFields.includes(field))
  const outerData = dataIn(outer).length
  const text = value instanceof Cell ? value.text : value
  const isText = typeof text === 'string'
  const content = isText ? (outerData <= 1 ? parseObjects(text) : undefined) : text
  if (typeof content !== 'object') return []
  const isNamed = columns.isIgnored(column)
  const places = nestedObjects([{ [column]: content }])
  // Rows that are lists of values have no keys to match.
  if (Array.isArray(content) && Array.isArray(content[0]))
    places.push({ path: [column], isList: true, isInList: false, objects: [] })

  return places.flatMap((place) => {
    const fields = fieldsInside(columns, place.objects)
    const isList = place.isList || place.isInList
    const hasMore = fields.size > outer.size
    const addsData = dataIn(fields).some((field) => !outer.has(field))
    // Whole rows with ids, inside one that has no id, as in pages with a name and a total.
    const hasRowsWithIds =
      isList &&
      keyFields.every((field) => fields.has(field) && !outer.has(field)) &&
      dataIn(fields).length > 0 &&
      place.objects.every((object) => Object.keys(object).every((key) => columns.isKnown(key)))
    const isClear =
      (isReplacing && !isNamed && hasRowsWithIds) ||
      (outerData === 0
        ? addsData || (hasMore && outer.size === 0)
        : isNamed
          ? outer.size === 1 && hasMore
          : hasMore ||
            (outerData === 1 && (isList ? outer.size === 1 && fields.size > 0 : addsData)))
    const holdsMany = isList || (place.path.length > 1 && fields.size > 0)
    const isFaint = isNamed ? isList && (outer.size === 1 || hasMore) : holdsMany
    if (!isClear && !isFaint) return []
    const isColumns = place.isList && describesColumns(place, columns)
    return [{ place, fields, isText, isFaint: !isClear, isColumns }]
  })
}

export function byLikelihood(a: WrappedRows, b: WrappedRows): number {
  return (
    Number(a.isFaint) - Number(b.isFaint) ||
    Number(a.isColumns) - Number(b.isColumns) ||
    b.fields.size - a.fields.size
  )
}

function parseObjects(text: string): unknown {
  if (!/^\s*[[{]/.test(text)) return undefined
  try {
    const value: unknown = JSON.parse(text)
    return isRecord(value) || Array.isArray(value) ? value : undefined
  } catch {
    return undefined
  }
}
