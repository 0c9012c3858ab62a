import { isRecord } from '@es-schema/schema'
import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import type { RowPath } from '../json/find-rows.js'
import { brokenRecord, valueIn, type SourceRecord, type Warn } from '../source-record.js'
import { BulkActions } from './bulk-actions.js'
import { isFeature, isHit, isOwnField } from './document-kinds.js'
import { Features } from './features.js'
import { IndexDocuments } from './index-documents.js'
import { innerRecord, objectOf, withColumn } from './reshape-record.js'

interface DocumentFile {
  readonly path: RowPath
  readonly columns: Columns | undefined
  readonly options: ImportOptions
  readonly warn: Warn
}

/**
 * Takes each row out of what another tool put around it: a bulk action, a hit, a GeoJSON feature, or
 * the objects that `--at` names. Each is judged by itself, so a file may mix them with plain rows.
 */
export async function* readDocuments(
  batches: AsyncIterable<readonly SourceRecord[]>,
  { path, columns, options, warn }: DocumentFile,
): AsyncGenerator<SourceRecord[]> {
  const documents = new IndexDocuments(columns, options)
  const actions = new BulkActions(columns, options, documents)
  const features = new Features(columns)
  const wholePath = [...path.toList, ...path.inItem]

  function unwrap(outer: SourceRecord): SourceRecord | undefined {
    if (outer.key || outer.problem) return outer
    const keys = outer.path ? path.inItem : keysIn(outer, wholePath, columns)
    const isForcedHit = keys.at(-1) === '_source'
    const record = descend(outer, isForcedHit ? keys.slice(0, -1) : keys, columns)
    const { names } = record
    if (names.includes('_source') || names.includes('_index')) {
      const hit = objectOf(record)
      const content = isRecord(hit._source) ? [hit._source] : []
      const isPlain = content[0]
        ? isOwnField(columns, hit, '_source', content)
        : columns?.isKnown('_index') || columns?.isIgnored('_index')
      if (isHit(hit) && (isForcedHit || !isPlain)) return documents.fromHit(record, hit)
    }
    if (isForcedHit) return descend(record, ['_source'], columns)
    if (names.includes('geometry') && isFeature(objectOf(record))) return features.read(record)
    return names[0] === '_id' && columns ? withMongoId(record, columns) : record
  }

  function unwrapAll(records: readonly SourceRecord[]): SourceRecord[] {
    return records.map(unwrap).filter((record) => record !== undefined)
  }

  for await (const batch of batches) yield unwrapAll(actions.pair(batch))
  yield unwrapAll(actions.end())
  documents.end(warn)
  features.end(warn)
}

/**
 * The keys to follow in an object that came from no list. A rejects file holds the items of the
 * list, so the end of the path counts too. None, if the object is a plain row.
 */
function keysIn(record: SourceRecord, path: readonly string[], columns: Columns | undefined) {
  if (path.length === 0) return path
  const start = path.findIndex(
    (key, position) => isRecord(valueIn(record, key)) && (position === 0 || !columns?.isKnown(key)),
  )
  return start === -1 ? [] : path.slice(start)
}

/** A row that has no id of its own takes that of the closest object around it. */
function descend(record: SourceRecord, keys: readonly string[], columns: Columns | undefined) {
  const isId = (name: string) => (columns ? columns.fillsId(name) : name === 'id' || name === '_id')
  let row = record
  for (const key of keys) {
    const [outer, inner] = [row, valueIn(row, key)]
    if (!isRecord(inner)) {
      if (row === record && inner === undefined) return record
      return brokenRecord(record.line, record.raw, `The row has no object at "${key}".`)
    }
    row = { ...innerRecord(outer, key), path: [...(outer.path ?? []), key] }
    if (row.names.some(isId)) continue
    for (const name of outer.names.filter(isId)) row = withColumn(row, name, valueIn(outer, name))
  }
  return row
}

/** `_id` fills the id whatever that field is called, unless another key does. */
function withMongoId(record: SourceRecord, columns: Columns): SourceRecord {
  const [id, second] = columns.model.idFields
  const [, ...names] = record.names
  if (!id || second || columns.isIgnored('_id') || columns.isKnown('_id')) return record
  return names.some((name) => columns.fillsId(name))
    ? record
    : { ...record, names: [id.name, ...names] }
}
