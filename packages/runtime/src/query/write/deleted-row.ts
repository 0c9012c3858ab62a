import {
  decodeRow,
  isEsError,
  storedValue,
  type Row,
  type Selection,
  type StoredRow,
} from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'

export interface DeletedRow {
  readonly row: Row
  /** The paths of the fields that it holds as they were stored, since they could not be decoded. */
  readonly undecoded: readonly string[]
}

/** A row that some other writer has left invalid must still be deletable, and its values not lost. */
export function decodeDeletedRow(
  model: ResolvedModel,
  selection: Selection,
  hit: StoredRow,
): DeletedRow {
  try {
    return { row: decodeRow(model, selection, hit), undecoded: [] }
  } catch (error) {
    if (!isEsError(error, 'DECODE')) throw error
    const [only] = selection.fields
    if (only && selection.fields.length === 1) {
      const { name, storedName } = only.field
      const row = { [name]: storedValue(hit._source ?? {}, storedName) ?? null }
      return { row, undecoded: [error.meta.field] }
    }
    const parts = selection.fields.map((one) =>
      decodeDeletedRow(model, { ...selection, fields: [one] }, hit),
    )
    return {
      row: Object.fromEntries(parts.flatMap(({ row }) => Object.entries(row))),
      undecoded: parts.flatMap(({ undecoded }) => undecoded),
    }
  }
}
