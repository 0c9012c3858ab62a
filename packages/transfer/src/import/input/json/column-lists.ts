import { isRecord } from '@es-schema/schema'
import { TransferError } from '../../../transfer-error.js'
import type { Columns } from '../../rows/columns.js'
import { atFlag, formatPath, type NestedObjects } from './nested-objects.js'

// Query tools answer with a list such as `"columns":[{"name":"id","type":"long"}]` beside the rows.
// It fits any model that has a `name`, and must not be taken for the rows.

const COLUMNS_KEY = /^(?:col(?:umn)?s|fields|schema|headers?|column_?(?:info|metadata|headers))$/i

/** Whether the list is named like a list of columns, or mostly holds the names of the model's fields. */
export function describesColumns({ path, objects }: NestedObjects, columns: Columns | undefined) {
  const naming = objects.filter(({ name }) => typeof name === 'string' && columns?.isKnown(name))
  return COLUMNS_KEY.test(path.at(-1) ?? '') || naming.length * 2 > objects.length
}

/** The path of the first list of lists, looking only through objects. */
export function findGrid(object: Record<string, unknown>, depth = 3): string[] | undefined {
  for (const [key, value] of Object.entries(object)) {
    if (Array.isArray(value) && Array.isArray(value[0])) return [key]
    const inner = isRecord(value) && depth > 1 ? findGrid(value, depth - 1) : undefined
    if (inner) return [key, ...inner]
  }
  return undefined
}

/** `others` are the lists of objects that could be the rows instead. */
export function gridError(grid: readonly string[], others: readonly NestedObjects[]) {
  const flags = others.map(({ path }) => atFlag(path)).join(' or ')
  return new TransferError(
    `The file seems to have its rows in ${JSON.stringify(formatPath(grid))}, as lists of values with no names.`,
    `Save them as CSV, as ES|QL and SQL queries do with ?format=csv, or as one JSON object each.${flags && ` If the rows are elsewhere, use ${flags}.`}`,
  )
}
