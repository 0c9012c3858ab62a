import { isRecord } from '@es-schema/schema'
import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import type { RowPath } from '../json/find-rows.js'
import { type SourceRecord, type Warn } from '../source-record.js'
import { BulkActions } from './bulk-actions.js'
import { isFeature, isHit, isOwnField } from './document-kinds.js'
import { Features } from './features.js'
import { IndexDocuments } from './index-documents.js'
import { InnerRows } from './inner-rows.js'
import { objectOf } from './reshape-record.js'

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
  const inner = new InnerRows(columns)
  const wholePath = [...path.toList, ...path.inItem]

  function unwrap(outer: SourceRecord): SourceRecord | undefined {
    if (outer.key || outer.problem) return outer
    const keys = outer.path ? path.inItem : inner.keysIn(outer, wholePath)
    const isForcedHit = keys.at(-1) === '_source'
    const record = inner.descend(outer, isForcedHit ? keys.slice(0, -1) : keys)
    const { names } = record
    if (names.includes('_source') || names.includes('_index')) {
      const hit = objectOf(record)
      const content = isRecord(hit._source) ? [hit._source] : []
      const isPlain = content[0]
        ? isOwnField(columns, hit, '_source', content)
        : columns?.isKnown('_index') || columns?.isIgnored('_index')
      if (isHit(hit) && (isForcedHit || !isPlain)) return documents.fromHit(record, hit)
    }
    if (isForcedHit) return inner.descend(record, ['_source'])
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
  inner.end(warn)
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
