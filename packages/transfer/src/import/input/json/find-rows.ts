import { isRecord } from '@es-schema/schema'
import { TransferError } from '../../../transfer-error.js'
import type { Columns } from '../../rows/columns.js'
import { fieldsInside, isFeature, isHit, isOwnField } from '../documents/document-kinds.js'
import { describesColumns, findGrid, gridError } from './column-lists.js'
import { atFlag, nestedObjects, parsePath, type NestedObjects } from './nested-objects.js'
import type { Outline } from './outline.js'
import { refuseWithoutRows } from './without-rows.js'

type JsonRecord = Record<string, unknown>

/** Where the rows of a JSON file stand. Both are empty if its outermost objects are the rows. */
export interface RowPath {
  /** The keys that lead to the list of rows. */
  readonly toList: readonly string[]
  /** The keys that lead on from each item of that list, as `fields` in `records.fields`. */
  readonly inItem: readonly string[]
}

/** Finds the rows by `--at`, else by a known format, else as the one list that fits the model. */
export function findRows(
  outline: Outline | undefined,
  columns: Columns | undefined,
  at: string | undefined,
): RowPath {
  if (outline) refuseWithoutRows(outline.object, columns)
  if (at !== undefined) return splitPath(parsePath(at), outline)
  const toList = outline && (knownList(outline.object, columns) ?? soleList(outline, columns))
  return { toList: toList ?? [], inItem: [] }
}

function splitPath(path: readonly string[], outline: Outline | undefined): RowPath {
  const onPath = nestedObjects(outline ? [outline.object] : []).filter((place) =>
    place.path.every((key, position) => key === path[position]),
  )
  // If the first object lacks the path, later ones may still have a list there.
  if (outline && onPath.length === 0) return { toList: path, inItem: [] }
  const length = onPath.findLast(({ isList }) => isList)?.path.length ?? 0
  return { toList: path.slice(0, length), inItem: path.slice(length) }
}

function knownList(object: JsonRecord, columns: Columns | undefined): string[] | undefined {
  const listOf = (value: unknown, isRow: (item: JsonRecord) => boolean) =>
    Array.isArray(value) && value.every((item) => isRecord(item) && isRow(item))
  const hasHits = (response: JsonRecord) =>
    isRecord(response.hits) && listOf(response.hits.hits, isHit)
  const { body, responses, type, features } = object
  const path = hasHits(object)
    ? ['hits', 'hits']
    : isRecord(body) && hasHits(body)
      ? ['body', 'hits', 'hits']
      : Array.isArray(responses) && responses.some((one) => isRecord(one) && hasHits(one))
        ? ['responses', 'hits', 'hits']
        : type === 'FeatureCollection' && Array.isArray(features)
          ? ['features']
          : undefined
  if (!path?.[0]) return undefined
  const rows = nestedObjects([object]).find((place) => place.path.join() === path.join())
  return isOwnField(columns, object, path[0], rows?.objects ?? []) ? undefined : path
}

/** The list of rows in an object that is no row itself. Refuses if several lists could be it. */
function soleList(
  { object, isAlone }: Outline,
  columns: Columns | undefined,
): readonly string[] | undefined {
  const keys = Object.keys(object)
  const mayBeRow = columns
    ? keys.some((key) => columns.takes(key, object[key]))
    : !isAlone || keys.includes('id') || keys.includes('_id')
  if (mayBeRow || isHit(object) || isFeature(object)) return undefined
  const lists = nestedObjects([object]).filter(({ isList }) => isList)
  const fitting = columns
    ? outermost(lists.filter(({ objects }) => fieldsInside(columns, objects).size > 0))
    : lists.filter(({ isInList, objects }) => !isInList && objects.length > 0)
  const isColumns = (list: NestedObjects) => describesColumns(list, columns)
  const grid = findGrid(object)
  if (grid && (columns || fitting.length > 0))
    throw gridError(
      grid,
      fitting.filter((list) => !isColumns(list)),
    )
  const [only, second] = fitting
  const rivals = outermost(lists).filter((list) => !only || !isAround(list, only))
  if (!only) {
    // A list whose keys need --column, or an empty one. Beside text, that may be a row's own list.
    const [list, other] = rivals
    const hasText = Object.values(object).some((value) => typeof value === 'string')
    return columns && !other && (!hasText || (isAlone && list?.objects[0])) ? list?.path : undefined
  }
  const isPlain =
    !columns ||
    rivals.length === 0 ||
    (hasOnlyFields(only, columns) &&
      !(isColumns(only) && rivals.some(({ objects }) => objects.length > 0)))
  if (!second && isPlain) return only.path
  const choices = second ? fitting : [only, ...rivals]
  choices.sort((a, b) => Number(isColumns(a)) - Number(isColumns(b)))
  const outer = columns ? '' : ', or take the outer object as one row with --at .'
  throw new TransferError(
    `The file is a JSON object that wraps ${choices.length} lists, and it is not clear where the rows are.`,
    `Name their list with ${choices.map(({ path }) => atFlag(path)).join(' or ')}${outer || '.'}`,
  )
}

function hasOnlyFields({ objects }: NestedObjects, columns: Columns): boolean {
  const isRow = (item: JsonRecord) => Object.keys(item).every((key) => columns.isKnown(key))
  return objects.every((item) => isHit(item) || isFeature(item) || isRow(item))
}

function outermost(lists: readonly NestedObjects[]): NestedObjects[] {
  return lists.filter((list) => !lists.some((other) => other !== list && isAround(other, list)))
}

function isAround(outer: NestedObjects, inner: NestedObjects): boolean {
  return outer.path.every((key, position) => key === inner.path[position])
}
