import { flattenSettings, type JsonObject } from '@es-schema/schema'
import { readRecord, type SyncRecord } from './sync-record.js'
import { parseWorkAlias, type Role, type WorkAlias } from './work-alias.js'

/** One index, as the server has it. */
export interface LiveIndex {
  readonly index: string
  readonly mappings: JsonObject
  /** Flat, without `index.`. The server gives every value as text. */
  readonly settings: JsonObject
  /** With their filters and routing. Work aliases stand apart. */
  readonly aliases: ReadonlyMap<string, JsonObject>
  readonly work: readonly WorkAlias[]
  readonly dataStream: string | undefined
}

export type IndexesAnswer = Record<
  string,
  {
    readonly aliases?: Record<string, JsonObject>
    readonly mappings?: JsonObject
    readonly settings?: JsonObject
    readonly data_stream?: string
  }
>

export function liveIndexes(response: IndexesAnswer): LiveIndex[] {
  return Object.entries(response).map(([index, { aliases = {}, ...about }]) => ({
    index,
    mappings: about.mappings ?? {},
    settings: flattenSettings(about.settings ?? {}),
    aliases: new Map(Object.entries(aliases).filter(([alias]) => !parseWorkAlias(alias))),
    work: Object.keys(aliases).flatMap((alias) => parseWorkAlias(alias) ?? []),
    dataStream: about.data_stream,
  }))
}

export function recordOf({ index, mappings }: LiveIndex): SyncRecord | undefined {
  return readRecord(index, mappings)
}

/** Only such an index is ever dropped without being copied, or rebuilt on connect. */
export function isOurs(live: LiveIndex): boolean {
  const record = recordOf(live)
  return record?.index === live.index && record.origin !== 'adopted' && !live.dataStream
}

export function workAliases({ work }: LiveIndex, ...roles: Role[]): WorkAlias[] {
  return work.filter(({ role }) => roles.includes(role))
}

export function hasRole(live: LiveIndex, ...roles: Role[]): boolean {
  return workAliases(live, ...roles).length > 0
}

/** A sync is at work on it, or stopped before it had cleared up. */
export function isUnfinished(live: LiveIndex): boolean {
  return hasRole(live, 'Source', 'Target', 'Blocked', 'Stray', 'Retired', 'Unhide')
}

/** The setting that holds writes back, unless it is our own block. */
export function foreignBlock(live: LiveIndex): string | undefined {
  const blocks = [
    'read_only',
    'read_only_allow_delete',
    ...(hasRole(live, 'Blocked') ? [] : ['write']),
  ]
  return blocks.map((block) => `blocks.${block}`).find((key) => live.settings[key] === 'true')
}
