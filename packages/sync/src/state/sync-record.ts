import { EsError } from '@es-schema/core'
import { isJsonObject, type JsonObject } from '@es-schema/schema'
import type { Definition } from './definition.js'

const FORMAT = 1
const REMEMBERED_HASHES = 200

/** What `_meta.es_schema` holds. */
export interface SyncRecord {
  /** The index it was written to. A copy of the mapping under another name is not ours. */
  readonly index: string
  /** `'adopted'` is someone's index, and `'rebuilt'` our copy of one. */
  readonly origin: 'created' | 'adopted' | 'rebuilt'
  /** Absent, like `hash`, while an index is being adopted. */
  readonly definition?: Definition | undefined
  readonly hash?: string | undefined
  readonly earlier: readonly string[]
  /** The writes to earlier indexes, which the rows' versions still count, if those were internal. */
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

/** The definition travels as text, which the server neither reorders nor counts against its limits. */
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

/** The hash that is left joins the earlier ones, in a rollback too. */
export function earlierAfter(record: SyncRecord | undefined, hash: string): string[] {
  const all = [...(record?.earlier ?? []), record?.hash ?? hash]
  return all.filter((one) => one !== hash).slice(-REMEMBERED_HASHES)
}
