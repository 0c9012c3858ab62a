import { indexPath } from '@es-schema/core'
import { indexNumber, unnumbered } from '@es-schema/schema'
import { fetchBody, type SyncContext } from '../job/sync-job.js'
import type { SyncRecord } from './sync-record.js'
import { parseWorkAlias } from './work-alias.js'

const RECORD_KEYS = ['index', 'origin', 'of', 'hash', 'earlier'] as const
type ListedRecord = Partial<Pick<SyncRecord, (typeof RECORD_KEYS)[number]>>

type Listing = Record<
  string,
  {
    readonly aliases?: Record<string, unknown>
    readonly mappings?: { readonly _meta?: { readonly es_schema?: ListedRecord } }
    readonly data_stream?: string
  }
>

/** An index that serves a name of its own, with as much of its record as tells whose it is. */
export interface ListedIndex {
  /** The name that clients use: `logs` for `logs_v2`. */
  readonly name: string
  /** All names that reach it. */
  readonly names: readonly string[]
  readonly record: ListedRecord | undefined
}

/**
 * The open indexes under the client's prefix, in one request that leaves their mappings out. Kept
 * copies and the targets of rebuilds serve no name, and are not listed.
 */
export async function listIndexes(context: SyncContext): Promise<ListedIndex[]> {
  const recordPaths = RECORD_KEYS.map((key) => `*.mappings._meta.es_schema.${key}`)
  const query = {
    expand_wildcards: 'open,hidden',
    // Every index has a UUID, so none drops out of the response for having nothing else.
    filter_path: ['*.aliases', '*.data_stream', '*.settings.index.uuid', ...recordPaths].join(),
  }
  const { prefix } = context.session.settings
  // Asking for a system index draws a warning.
  const patterns = prefix === '' ? ['*', '-.*'] : [`${prefix}*`]
  const request = { method: 'GET', path: indexPath(patterns), query } as const
  const listing = await fetchBody<Listing | undefined>(context, request)
  return Object.entries(listing ?? {}).flatMap(([index, { aliases = {}, ...about }]) => {
    const stored = about.mappings?._meta?.es_schema
    const record = stored?.index === index ? stored : undefined
    const names = [index, ...Object.keys(aliases).filter((alias) => !parseWorkAlias(alias))]
    const stem = unnumbered(index)
    const isNumbered = names.includes(stem) && indexNumber(stem, index) !== undefined
    const isCopy = Object.keys(aliases).some((alias) => parseWorkAlias(alias)?.role === 'Kept')
    const isPlain = !isCopy && (record?.origin ?? 'adopted') === 'adopted'
    if (about.data_stream !== undefined || !(isNumbered || isPlain)) return []
    return { name: isNumbered ? stem : index, names, record }
  })
}
