import {
  canonicalJson,
  isJsonObject,
  lacksSource,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'
import { EVERY_ROW, type DetectedChange, type Risk } from './detected-change.js'
import { descendants, nodeAt, toTree } from './mapping-tree.js'

/** An index's mapping, and its flat settings. */
export interface Storage {
  readonly mappings: JsonObject
  readonly settings: JsonObject
}

const NOT_STORED = 'what `_source` leaves out cannot be read back'
const SYNTHETIC =
  '`_source` is put together from the index, which sorts lists, drops repeats and rounds numbers'
const POLICY = 'a lifecycle policy can delete the index'
const OLDER = 'a lifecycle policy can delete the index sooner'

/** Each setting that can lose stored data: its key, the values that do, and what is lost. */
const LOSSY_SETTINGS: readonly (readonly [RegExp, RegExp, string])[] = [
  [/^mapping\.source\.mode$/, /^disabled$/, NOT_STORED],
  [/^mapping\.source\.mode$/, /^synthetic$/, SYNTHETIC],
  [/^mode$/, /^(?!standard$|lookup$)/, SYNTHETIC],
  [/^derived_source\.enabled$/, /^true$/, SYNTHETIC],
  [/^mapping\.exclude_source_vectors$/, /^true$/, 'vectors are kept only as 32-bit floats'],
  [/^lifecycle\.name$|index_state_management\.policy_id$/, /./, POLICY],
  [/^lifecycle\.(parse_)?origination_date$/, /^(?!false$|-1$)/, OLDER],
  [/^translog\.durability$/, /^async$/, 'a crash loses writes that were acknowledged'],
]

/** Whether `_source` is disabled or filtered, so that the index cannot return its rows whole. */
export function hasPartialSource({ mappings, settings }: Storage): boolean {
  const source = sourceOf(mappings)
  const patterns = [source.includes ?? [], source.excludes ?? []].flat()
  return lacksSource(mappings, settings) || patterns.length > 0
}

/** What the index loses of each row's `_source`, by its mapping or by any of its settings. */
export function sourceLoss(storage: Storage): string | undefined {
  if (hasPartialSource(storage)) return NOT_STORED
  const isSynthetic = Object.entries(storage.settings).some(([key, value]) =>
    lossesOf(key, value).includes(SYNTHETIC),
  )
  return isSynthetic || hasSyntheticMapping(storage) ? SYNTHETIC : undefined
}

/**
 * The settings and mapping parameters that `after` gains and that can lose stored data. Each merges
 * with the change of the same path, and makes it lossy if the index has rows.
 */
export function storageChanges(before: Storage, after: Storage): DetectedChange[] {
  const settings = Object.entries(after.settings).flatMap(([key, value]) => {
    if (textOf(value) === textOf(before.settings[key])) return []
    return lossesOf(key, value).map((reason) =>
      lossAt(`settings.${key}`, reason, `Leave \`${key}\` as it is.`),
    )
  })
  return [...settings, ...sourceChanges(before, after), ...vectorChanges(before, after)]
}

function sourceChanges(before: Storage, after: Storage): DetectedChange[] {
  const gains = (has: (storage: Storage) => boolean) => has(after) && !has(before)
  const loss = (reason: string) => [lossAt('mappings._source', reason, 'Leave `_source` as it is.')]
  if (gains(({ mappings }) => hasPartialSource({ mappings, settings: {} }))) return loss(NOT_STORED)
  return gains(hasSyntheticMapping) ? loss(SYNTHETIC) : []
}

function lossesOf(key: string, value: JsonValue): string[] {
  return LOSSY_SETTINGS.flatMap(([name, values, reason]) =>
    name.test(key) && values.test(textOf(value)) ? reason : [],
  )
}

function hasSyntheticMapping({ mappings }: Storage): boolean {
  return textOf(sourceOf(mappings).mode) === 'synthetic'
}

/** A server that keeps vectors only in the index gives them back as the index holds them. */
function vectorChanges(before: Storage, after: Storage): DetectedChange[] {
  if (!canonicalJson(after.mappings.properties).includes('bfloat16')) return []
  const live = toTree(before.mappings)
  return descendants(toTree(after.mappings)).flatMap(([path, { params }]) => {
    const was = nodeAt(live, path)?.params
    return was && params.element_type === 'bfloat16' && was.element_type !== 'bfloat16'
      ? lossAt(path, 'vectors are rounded to 16 bits', 'Leave `element_type` as it is.')
      : []
  })
}

function lossAt(path: string, reason: string, fix: string): DetectedChange {
  const risk: Risk = { finding: EVERY_ROW, class: 'lossy', reason, fix, needsNoCopy: true }
  return { path, operation: 'change', class: 'in-place', reason: '', risks: [risk] }
}

function sourceOf({ _source }: JsonObject): JsonObject {
  return isJsonObject(_source) ? _source : {}
}

/** The server takes these values in any case. */
function textOf(value: JsonValue | undefined): string {
  return typeof value === 'object' ? '' : String(value ?? '').toLowerCase()
}
