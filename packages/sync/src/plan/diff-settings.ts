import { own, type JsonObject } from '@es-schema/schema'
import { canonical, type Wanted } from '../state/definition.js'
import { transition, type DraftChange } from './draft-change.js'
import { echoes } from './echoes.js'

/** Settings known to change on an open index. Any other takes a rebuild, which always works. */
const DYNAMIC = new RegExp(
  `^(${[
    'number_of_replicas|auto_expand_replicas|refresh_interval|gc_deletes|hidden|priority',
    'default_pipeline|final_pipeline|max_.*|blocks\\..*|lifecycle\\..*|routing\\..*|unassigned\\..*',
    'translog\\..*|merge\\..*|search\\.(idle|slowlog)\\..*|indexing\\.slowlog\\..*|write\\..*',
    'highlight\\..*|analyze\\..*|query\\.default_field|requests\\.cache\\.enable',
    'mapping\\..*\\.(limit|ignore_dynamic_beyond_limit)|allocation\\.max_retries',
  ].join('|')})$`,
)

/** The server's own notes on one index, which another must not be given. */
const PRIVATE =
  /^(uuid|creation_date.*|provided_name|version\..*|history\.uuid|(resize|shrink|remote_store)\..*|routing\.allocation\.initial_recovery\..*|verified_.*|blocks\..*|plugins\.index_state_management\.auto_manage)$/

/** Every text field uses these without naming them. */
const IMPLICIT_ANALYZER = /^analysis\.analyzer\.default(_search(_quoted)?)?$/

export interface SettingsDiff {
  readonly changes: readonly DraftChange[]
  /** What to send in place. */
  readonly update: JsonObject
  /** What a rebuilt index gets: the declared settings, over all that no schema has mentioned. */
  readonly settings: JsonObject
}

interface SettingsVersions {
  readonly wanted: Wanted
  readonly live: JsonObject
  readonly applied: JsonObject
  /** The mapping that the index will have, which may still name blocks that have left the schema. */
  readonly mappings: JsonObject
}

export function diffSettings(versions: SettingsVersions): SettingsDiff {
  const { live, applied } = versions
  const wanted = versions.wanted.definition.settings
  const keys = Object.keys({ ...applied, ...wanted }).filter((key) => !blockOf(key))
  const changed = keys.filter((key) => differs(key, versions))
  const update = {
    ...Object.fromEntries(changed.map((key) => [key, own(wanted, key) ?? null])),
    ...(changed.includes('number_of_replicas') && replicaRule(versions)),
  }
  const changes = changed.map((key): DraftChange => ({
    path: `settings.${key}`,
    operation: 'change',
    class: DYNAMIC.test(key) ? 'in-place' : 'rebuild',
    reason: transition('', own(live, key), own(wanted, key)).trim(),
  }))
  const isStale = staleKeys(versions, changed)
  const carried = Object.entries(portableSettings(live)).filter(([key]) => !isStale(key))
  const all = Object.entries({ ...Object.fromEntries(carried), ...wanted, ...update })
  return {
    changes: [...changes, ...analysisChanges(versions)],
    update,
    settings: Object.fromEntries(all.filter(([, value]) => value !== null)),
  }
}

export function portableSettings(live: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(live).filter(([key]) => !PRIVATE.test(key)))
}

function differs(key: string, { wanted, live, applied }: SettingsVersions): boolean {
  const [want, has] = [own(wanted.definition.settings, key), own(live, key)]
  if (want === undefined) return has !== undefined && !(key === 'number_of_shards' && has === '1')
  // The server moves the count itself.
  if (key === 'number_of_replicas' && 'auto_expand_replicas' in wanted.definition.settings)
    return false
  // It does not echo every setting of creation, such as `number_of_routing_shards`.
  if (has === undefined && !DYNAMIC.test(key))
    return canonical(own(applied, key)) !== canonical(want)
  return !echoes(has, want) || (key === 'number_of_replicas' && expandsReplicas(live))
}

function expandsReplicas(live: JsonObject): boolean {
  return (live.auto_expand_replicas ?? 'false') !== 'false'
}

/** A count of replicas means nothing while they expand by themselves, as they do by our default. */
function replicaRule({ wanted }: SettingsVersions): JsonObject {
  const { auto_expand_replicas } = { ...wanted.defaultSettings, ...wanted.definition.settings }
  return { auto_expand_replicas: auto_expand_replicas ?? null }
}

function analysisChanges({ wanted, live, applied }: SettingsVersions): DraftChange[] {
  const { settings } = wanted.definition
  const blocks = new Set([
    ...blocksOf(settings),
    ...blocksOf(applied).filter((block) => IMPLICIT_ANALYZER.test(block)),
  ])
  return [...blocks].flatMap((path): DraftChange[] => {
    const keys = Object.keys({ ...live, ...settings }).filter((key) => blockOf(key) === path)
    const changed = keys.filter((key) => !echoes(own(live, key), own(settings, key) ?? null))
    if (changed.length === 0) return []
    if (!blocksOf(live).includes(path))
      return [{ path, operation: 'add', class: 'rebuild', reason: 'new analysis block' }]
    const reasons = changed.map((key) =>
      transition(key.slice(path.length + 1), own(live, key), own(settings, key)),
    )
    return [{ path, operation: 'change', class: 'rebuild', reason: reasons.join('; ') }]
  })
}

/** Live settings that a rebuilt index must not get. */
function staleKeys(
  versions: SettingsVersions,
  changed: readonly string[],
): (key: string) => boolean {
  const declared = blocksOf(versions.wanted.definition.settings)
  const former = blocksOf(versions.applied).filter((block) => !declared.includes(block))
  // Made only when needed, since every connect comes through here.
  const text = former.length > 0 ? canonical(versions.mappings) : ''
  const isInUse = former.some((block) => text.includes(`r":${JSON.stringify(block.split('.')[2])}`))
  const stale = [
    ...declared,
    ...former.filter((block) => !isInUse || IMPLICIT_ANALYZER.test(block)),
  ]
  return (key) =>
    stale.includes(blockOf(key) ?? '') ||
    (key === 'number_of_routing_shards' && changed.includes('number_of_shards'))
}

function blockOf(key: string): string | undefined {
  return /^analysis\.[^.]+\.[^.]+/.exec(key)?.[0]
}

function blocksOf(settings: JsonObject): string[] {
  return [...new Set(Object.keys(settings).flatMap((key) => blockOf(key) ?? []))]
}
