import { EsError } from '@es-schema/core'
import { isJsonObject, type JsonObject } from '@es-schema/schema'
import type { Definition } from './definition.js'

const FORMAT = 1
const MAX_EARLIER_HASHES = 200

/** What `_meta.es_schema` holds. */
export interface SyncRecord {
  /** The index it was written to. A copy of the mapping under another name is not ours. */
  readonly index: string
  /** `'adopted'`: someone else created the index. `'rebuilt'`: it is our copy of such an index. */
  readonly origin: 'created' | 'adopted' | 'rebuilt'
  /** Absent, like `hash`, while an index is being adopted. */
  readonly definition?: Definition | undefined
  readonly hash?: string | undefined
  /**
   * The hashes of earlier definitions, oldest first. A client with one of them is an old instance.
   */
  readonly earlier: readonly string[]
  /**
   * How many writes the indexes that this one was copied from had received. A copy keeps each row's
   * version but starts `_seq_no` again, and `hasExternalVersions` compares the two. Absent if the
   * versions may have been external.
   */
  readonly carriedWrites?: number | undefined
  /** A rewrite of the rows has begun and not ended. */
  readonly rewriting?: true | undefined
}

export function readRecord(index: string, { _meta }: JsonObject): SyncRecord | undefined {
  const stored = isJsonObject(_meta) ? _meta.es_schema : undefined
  if (stored === undefined) return undefined
  if (isJsonObject(stored)) refuseLaterFormat(stored.format, FORMAT, `The index "${index}"`)
  try {
    const record = stored as unknown as Omit<SyncRecord, 'definition'> & { definition?: string }
    const definition = JSON.parse(record.definition ?? 'null') as Definition | null
    if (Array.isArray(record.earlier) && (!definition || Array.isArray(definition.fields)))
      return { ...record, definition: definition ?? undefined }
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
  const { definition, hash, index, origin, earlier, carriedWrites, rewriting } = record
  const es_schema = {
    ...{ format: FORMAT, index, origin, earlier: [...earlier] },
    ...(definition && hash !== undefined && { hash, definition: JSON.stringify(definition) }),
    ...(carriedWrites !== undefined && { carriedWrites }),
    ...(rewriting && { rewriting }),
  }
  const others = isJsonObject(mappings._meta) ? mappings._meta : {}
  return { ...mappings, _meta: { ...others, es_schema } }
}

/** The earlier hashes once `hash` is applied: the one it replaces joins them, in a rollback too. */
export function earlierHashesAfter(record: SyncRecord | undefined, hash: string): string[] {
  const all = [...(record?.earlier ?? []), record?.hash ?? hash]
  return all.filter((one) => one !== hash).slice(-MAX_EARLIER_HASHES)
}
