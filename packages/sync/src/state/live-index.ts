import { flattenSettings, type JsonObject } from '@es-schema/schema'
import { readRecord, type SyncRecord } from './sync-record.js'
import { parseWorkAlias, type WorkAlias, type WorkAliasRole } from './work-alias.js'

/** One index, as the server has it. */
export interface LiveIndex {
  readonly index: string
  readonly mappings: JsonObject
  /** Flat, without `index.`. The server gives every value as text. */
  readonly settings: JsonObject
  /** The users' aliases, with their filters and routing. */
  readonly aliases: ReadonlyMap<string, JsonObject>
  /** The hidden aliases in which a sync keeps its state. */
  readonly work: readonly WorkAlias[]
  readonly dataStream: string | undefined
  /** False if a vector cannot be added in place. */
  readonly takesVectors?: boolean
}

export type GetIndexResponse = Record<
  string,
  {
    readonly aliases?: Record<string, JsonObject>
    readonly mappings?: JsonObject
    readonly settings?: JsonObject
    readonly data_stream?: string
  }
>

export function liveIndexes(response: GetIndexResponse): LiveIndex[] {
  return Object.entries(response).map(([index, { aliases = {}, ...description }]) => ({
    index,
    mappings: description.mappings ?? {},
    settings: flattenSettings(description.settings ?? {}),
    aliases: new Map(Object.entries(aliases).filter(([alias]) => !parseWorkAlias(alias))),
    work: Object.keys(aliases).flatMap((alias) => parseWorkAlias(alias) ?? []),
    dataStream: description.data_stream,
  }))
}

export function recordOf({ index, mappings }: LiveIndex): SyncRecord | undefined {
  return readRecord(index, mappings)
}

/**
 * Whether es-schema created this index. Only such an index is ever dropped without being copied, or
 * rebuilt on connect.
 */
export function isOurs(live: LiveIndex): boolean {
  const record = recordOf(live)
  return record?.index === live.index && record.origin !== 'adopted' && !live.dataStream
}

/** Whether `name` is an alias with a filter or routing, which shows only some of the rows. */
export function isNarrowedAlias({ aliases }: LiveIndex, name: string): boolean {
  const alias = aliases.get(name) ?? {}
  return ['filter', 'index_routing', 'search_routing'].some((key) => key in alias)
}

export function workAliases({ work }: LiveIndex, ...roles: WorkAliasRole[]): WorkAlias[] {
  return work.filter(({ role }) => roles.includes(role))
}

export function hasRole(live: LiveIndex, ...roles: WorkAliasRole[]): boolean {
  return workAliases(live, ...roles).length > 0
}

/** Whether a sync is working on this index, or stopped before it had cleaned up. */
export function isUnfinished(live: LiveIndex): boolean {
  return hasRole(live, 'Source', 'Target', 'Blocked', 'Stray', 'Retired', 'Unhide')
}

/**
 * The setting by which someone else, an operator or the disk watermark, blocks writes to the index.
 */
export function foreignBlock(live: LiveIndex): string | undefined {
  const blocks = [
    'read_only',
    'read_only_allow_delete',
    ...(hasRole(live, 'Blocked') ? [] : ['write']),
  ]
  return blocks.map((block) => `blocks.${block}`).find((key) => live.settings[key] === 'true')
}

/** The most hits that one search may ask for, or Infinity if the index does not set its own limit. */
export function maxResultWindow(settings: JsonObject): number {
  return Number(settings.max_result_window ?? Infinity)
}

/** The names of the pipelines that an index runs on each whole row. */
export interface IndexPipelines {
  readonly default: string | undefined
  readonly final: string | undefined
}

/** Undefined for an index that has neither. */
export function ingestOf({ settings }: LiveIndex): IndexPipelines | undefined {
  const [first, final] = [settings.default_pipeline, settings.final_pipeline].map((name) =>
    typeof name === 'string' && name !== '_none' ? name : undefined,
  )
  return (first ?? final) === undefined ? undefined : { default: first, final }
}
