import { isDeepStrictEqual } from 'node:util'
import {
  decodeRow,
  isEsError,
  memoize,
  parseSelection,
  storedValue,
  type SelectedField,
  type Stored,
  type StoredObject,
  type StoredRow,
} from '@es-schema/core'
import { flattenSettings, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import type { QueryContext } from './query-context.js'

/** Fetches no field. With `_source: false` the server would leave `_routing` out too. */
export const NO_FIELDS = { excludes: ['*'] }

/** Whether an ingest pipeline runs, so that a row may be stored otherwise than it was sent. */
export function transformsRows(
  { model, view }: Pick<QueryContext, 'model' | 'view'>,
  pipeline: string | undefined,
): boolean {
  return pipeline !== undefined || view.ingest !== undefined || hasOwnPipeline(model)
}

const hasOwnPipeline = memoize(({ declared }: ResolvedModel) => {
  const settings = flattenSettings(declared.settings ?? {})
  return (
    declared.pipeline !== undefined ||
    'default_pipeline' in settings ||
    'final_pipeline' in settings
  )
})

/** Vectors are not compared: a server may give them back rounded. */
export function isSameRow(model: ResolvedModel, row: StoredRow, source: StoredObject): boolean {
  return parseSelection(model, {}).fields.every(
    ({ field }) =>
      field.origin !== 'source' ||
      storesValue(model, row, field, storedValue(source, field.storedName)),
  )
}

/** Whether the row's field reads as `value` would, in whichever form each is stored. */
export function storesValue(
  model: ResolvedModel,
  { _source = {} }: StoredRow,
  field: ResolvedField,
  value: Stored | undefined,
): boolean {
  const stored = decodedValue(model, field, storedValue(_source, field.storedName))
  return stored !== undefined && isDeepStrictEqual(stored, decodedValue(model, field, value))
}

/** What a field at any depth reads as when it is stored so; undefined if it cannot be read. */
export function decodedValue(
  model: ResolvedModel,
  field: ResolvedField,
  stored: Stored | undefined,
  id = '',
): unknown {
  const selection = { fields: [withoutVectors(field)], source: undefined, computed: [] }
  const source = stored === undefined ? {} : { [field.storedName]: stored }
  try {
    return decodeRow(model, selection, { _index: '', _id: id, _source: source })[field.name]
  } catch (error) {
    if (isEsError(error, 'DECODE')) return undefined
    throw error
  }
}

function withoutVectors(field: ResolvedField): SelectedField {
  const inner = field.embedded?.fields.filter(({ selectedByDefault }) => selectedByDefault)
  return { field, inner: inner?.map(withoutVectors) }
}
