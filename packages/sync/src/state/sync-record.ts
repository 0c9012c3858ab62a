import { EsError } from '@es-schema/core'
import { isJsonObject, type JsonObject } from '@es-schema/schema'
import type { Declaration } from './declarations.js'
import type { Definition } from './definition.js'
import type { History } from './history.js'

const FORMAT = 1

/** What `_meta.es_schema` holds. */
export interface SyncRecord extends History {
  /** The index it was written to. A copy of the mapping under another name is not ours. */
  readonly index: string
  /** `'adopted'`: someone else created the index. `'rebuilt'`: it is our copy of such an index. */
  readonly origin: 'created' | 'adopted' | 'rebuilt'
  /**
   * The name of the model's own index, with the prefix. Under any other name, this index is one
   * that the model reaches by `withIndex`. The first release did not record it.
   */
  readonly of?: string | undefined
  /**
   * How many writes the indexes that this one was copied from had received. A copy keeps each row's
   * version but starts `_seq_no` again, and `hasExternalVersions` compares the two. Absent if the
   * versions may have been external.
   */
  readonly carriedWrites?: number | undefined
  /** A rewrite of the rows has begun and not ended. */
  readonly rewriting?: true | undefined
  /** The definition that the rows are being rewritten for. Clients already fill in its defaults. */
  readonly next?: Definition | undefined
}

type TextKey = 'definition' | 'next' | 'superseded' | 'moved'
type StoredRecord = Omit<SyncRecord, TextKey> & Partial<Record<TextKey, string>>

/** A stored definition that has the text of `expected` is not parsed: it is that very object. */
export function readRecord(
  index: string,
  { _meta }: JsonObject,
  expected?: Definition,
): SyncRecord | undefined {
  const stored = isJsonObject(_meta) ? _meta.es_schema : undefined
  if (stored === undefined) return undefined
  if (isJsonObject(stored)) refuseLaterFormat(stored.format, FORMAT, `The index "${index}"`)
  try {
    const record = stored as unknown as StoredRecord
    const parse = (text = 'null') => (JSON.parse(text) as Definition | null) ?? undefined
    const isExpected = expected !== undefined && record.definition === JSON.stringify(expected)
    const [definition, next] = [
      isExpected ? expected : parse(record.definition),
      parse(record.next),
    ]
    const superseded = JSON.parse(record.superseded ?? '[]') as Declaration[]
    const moved = JSON.parse(record.moved ?? '{}') as History['moved']
    const lists = [record.earlier, record.peers ?? [], superseded]
    const areWhole = [definition, next].every((one) => !one || Array.isArray(one.fields))
    if (lists.every(Array.isArray) && areWhole)
      return { ...record, definition, next, superseded, moved }
  } catch {
    // Reported below.
  }
  const message = `The \`_meta.es_schema\` of "${index}" is damaged. Remove that key from the mapping, and \`es-schema push\` adopts the index again.`
  throw new EsError('SYNC_REFUSED', message, { index })
}

export function refuseLaterFormat(format: unknown, newest: number, subject: string): void {
  if (typeof format !== 'number' || format <= newest) return
  const message = `${subject} was written by a later es-schema, in format ${format}; this one reads up to format ${newest}. Upgrade es-schema.`
  throw new EsError('UNSUPPORTED', message, { feature: `sync format ${format}` })
}

/**
 * Adds the record to a mapping's `_meta`. The definition is stored as JSON text, which the server
 * neither reorders nor counts against its mapping limits.
 */
export function withRecord(mappings: JsonObject, record: SyncRecord): JsonObject {
  const { definition, hash, index, origin, earlier, carriedWrites, rewriting, next } = record
  const { of, peers = [], superseded = [], moved = {} } = record
  const es_schema = {
    ...{ format: FORMAT, index, origin, earlier: [...earlier] },
    ...(definition && hash !== undefined && { hash, definition: JSON.stringify(definition) }),
    ...(of !== undefined && { of }),
    ...(peers.length > 0 && { peers: [...peers] }),
    ...(superseded.length > 0 && { superseded: JSON.stringify(superseded) }),
    ...(carriedWrites !== undefined && { carriedWrites }),
    ...(Object.keys(moved).length > 0 && { moved: JSON.stringify(moved) }),
    ...(rewriting && { rewriting }),
    ...(next && { next: JSON.stringify(next) }),
  }
  const others = isJsonObject(mappings._meta) ? mappings._meta : {}
  return { ...mappings, _meta: { ...others, es_schema } }
}
