import { canonicalJson, own, satisfiesDeclared, type JsonObject } from '@es-schema/schema'
import type { DesiredIndex } from '../state/definition.js'
import { describeTransition, type DetectedChange } from './detected-change.js'

/** Settings known to change on an open index. Any other takes a rebuild, which always works. */
const DYNAMIC_SETTING = new RegExp(
  `^(${[
    'number_of_replicas|auto_expand_replicas|refresh_interval|gc_deletes|hidden|priority',
    'default_pipeline|final_pipeline|max_.*|blocks\\..*|lifecycle\\..*|routing\\..*|unassigned\\..*',
    'translog\\..*|merge\\..*|search\\.(idle|slowlog)\\..*|indexing\\.slowlog\\..*|write\\..*',
    '(plugins|opendistro)\\.index_state_management\\.rollover_(alias|skip)',
    'highlight\\..*|analyze\\..*|query\\.default_field|requests\\.cache\\.enable',
    'mapping\\..*\\.(limit|ignore_dynamic_beyond_limit)|allocation\\.max_retries',
  ].join('|')})$`,
)

/**
 * Settings that describe one physical index, such as its UUID, and must not be copied to another.
 */
const PER_INDEX_SETTING =
  /^(uuid|creation_date.*|provided_name|version\..*|history\.uuid|(resize|shrink|remote_store)\..*|routing\.allocation\.initial_recovery\..*|verified_.*|blocks\..*|plugins\.index_state_management\.auto_manage)$/

/** Every text field uses these without naming them. */
export const IMPLICIT_ANALYZER = /^analysis\.analyzer\.default(_search(_quoted)?)?$/

export interface SettingsDiff {
  readonly changes: readonly DetectedChange[]
  /** The analysis blocks that have left the schema, and go if the index is rebuilt. */
  readonly droppedBlocks: readonly DetectedChange[]
  /** What to send in place. */
  readonly update: JsonObject
  /** What a rebuilt index gets: the declared settings, over all that no schema has mentioned. */
  readonly settings: JsonObject
}

interface SettingsVersions {
  readonly desired: DesiredIndex
  readonly live: JsonObject
  readonly applied: JsonObject
  /** Recorded settings that stay, though the schema leaves them out. The server hides some. */
  readonly kept?: JsonObject
  /** The mapping that the index will have, which may still name blocks that have left the schema. */
  readonly mappings: JsonObject
}

export function diffSettings(versions: SettingsVersions): SettingsDiff {
  const { live, applied } = versions
  const desired = versions.desired.definition.settings
  const keys = Object.keys({ ...applied, ...desired }).filter((key) => !blockOf(key))
  const changed = keys.filter((key) => settingDiffers(key, versions))
  const update = {
    ...Object.fromEntries(changed.map((key) => [key, own(desired, key) ?? null])),
    ...(changed.includes('number_of_replicas') && autoExpandUpdate(versions)),
  }
  const changes = changed.map((key): DetectedChange => ({
    path: `settings.${key}`,
    operation: 'change',
    class: DYNAMIC_SETTING.test(key) ? 'in-place' : 'rebuild',
    reason: describeTransition('', own(live, key), own(desired, key)).trim(),
  }))
  const isStale = staleKeys(versions, changed)
  const carried = Object.entries(portableSettings(live)).filter(([key]) => !isStale(key))
  const hidden = Object.entries(versions.kept ?? {}).filter(([key]) => !DYNAMIC_SETTING.test(key))
  const all = Object.entries({
    ...Object.fromEntries([...hidden, ...carried]),
    ...desired,
    ...update,
  })
  const dropped = blocksOf(applied).filter(
    (block) =>
      isStale(block) &&
      blocksOf(live).includes(block) &&
      !blocksOf(desired).includes(block) &&
      !IMPLICIT_ANALYZER.test(block),
  )
  return {
    changes: [...changes, ...analysisChanges(versions)],
    droppedBlocks: dropped.map((path) => ({
      path,
      operation: 'remove',
      class: 'rebuild',
      reason: 'analysis block removed',
    })),
    update,
    settings: Object.fromEntries(all.filter(([, value]) => value !== null)),
  }
}

export function portableSettings(live: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(live).filter(([key]) => !PER_INDEX_SETTING.test(key)))
}

function settingDiffers(key: string, { desired, live, applied }: SettingsVersions): boolean {
  const [desiredValue, liveValue] = [own(desired.definition.settings, key), own(live, key)]
  if (desiredValue === undefined)
    return liveValue !== undefined && !(key === 'number_of_shards' && liveValue === '1')
  // With `auto_expand_replicas`, the server changes the number of replicas by itself.
  if (key === 'number_of_replicas' && 'auto_expand_replicas' in desired.definition.settings)
    return false
  // The server does not return every static setting, such as `number_of_routing_shards`. Compare
  // with what was last applied instead.
  if (liveValue === undefined && !DYNAMIC_SETTING.test(key))
    return canonicalJson(own(applied, key)) !== canonicalJson(desiredValue)
  return (
    !satisfiesDeclared(liveValue, desiredValue) ||
    (key === 'number_of_replicas' && expandsReplicas(live))
  )
}

export function expandsReplicas(live: JsonObject): boolean {
  return (live.auto_expand_replicas ?? 'false') !== 'false'
}

/**
 * `auto_expand_replicas`, which a new index gets by default, overrides `number_of_replicas`. So it
 * must be set or cleared whenever that number changes.
 */
function autoExpandUpdate({ desired }: SettingsVersions): JsonObject {
  const { auto_expand_replicas } = { ...desired.defaultSettings, ...desired.definition.settings }
  return { auto_expand_replicas: auto_expand_replicas ?? null }
}

function analysisChanges({ desired, live, applied }: SettingsVersions): DetectedChange[] {
  const { settings } = desired.definition
  const blocks = new Set([
    ...blocksOf(settings),
    ...blocksOf(applied).filter((block) => IMPLICIT_ANALYZER.test(block)),
  ])
  return [...blocks].flatMap((path): DetectedChange[] => {
    const keys = Object.keys({ ...live, ...settings }).filter((key) => blockOf(key) === path)
    const changed = keys.filter(
      (key) => !satisfiesDeclared(own(live, key), own(settings, key) ?? null),
    )
    if (changed.length === 0) return []
    if (!blocksOf(live).includes(path))
      return [{ path, operation: 'add', class: 'rebuild', reason: 'new analysis block' }]
    const reasons = changed.map((key) =>
      describeTransition(key.slice(path.length + 1), own(live, key), own(settings, key)),
    )
    return [{ path, operation: 'change', class: 'rebuild', reason: reasons.join('; ') }]
  })
}

/** Live settings that a rebuilt index must not get. */
function staleKeys(
  versions: SettingsVersions,
  changed: readonly string[],
): (key: string) => boolean {
  const declared = blocksOf(versions.desired.definition.settings)
  const former = blocksOf(versions.applied).filter((block) => !declared.includes(block))
  // A block that has left the schema must stay while the mapping names it, as a kept field may. The
  // search is for `r":"name"`, which ends every `analyzer`, `search_analyzer` and `normalizer` key.
  // The text is built only when needed, since every connect comes through here.
  const text = former.length > 0 ? canonicalJson(versions.mappings) : ''
  const isInUse = former.some((block) => text.includes(`r":${JSON.stringify(block.split('.')[2])}`))
  const stale = [
    ...declared,
    ...former.filter((block) => !isInUse || IMPLICIT_ANALYZER.test(block)),
  ]
  return (key) =>
    stale.includes(blockOf(key) ?? '') ||
    (key === 'number_of_routing_shards' && changed.includes('number_of_shards'))
}

export function blockOf(key: string): string | undefined {
  return /^analysis\.[^.]+\.[^.]+/.exec(key)?.[0]
}

function blocksOf(settings: JsonObject): string[] {
  return [...new Set(Object.keys(settings).flatMap((key) => blockOf(key) ?? []))]
}
