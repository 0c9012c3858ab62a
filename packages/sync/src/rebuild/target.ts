import { indexPath } from '@es-schema/core'
import { isJsonObject, own, type JsonObject } from '@es-schema/schema'
import type { Claim } from '../claim/claim.js'
import { awaitAll } from '../job/batches.js'
import { describeReplicas, withoutReplicas, withReplicaSettings } from '../job/replica-settings.js'
import { RestartError } from '../job/restart.js'
import { fetchBody, uninterruptible, warn, type SyncJob } from '../job/sync-job.js'
import type { AliasDiff } from '../plan/diff-aliases.js'
import { explainUnsupported } from '../requests/explain-unsupported.js'
import { indexBody, putMappings, putSettings } from '../requests/update-index.js'
import { nextIndexName, readRelatedIndexes } from '../state/next-index-name.js'
import { readState } from '../state/read-state.js'
import { replicatesSegments } from '../state/segment-replication.js'
import { withRecord, type SyncRecord } from '../state/sync-record.js'
import { workAlias } from '../state/work-alias.js'
import { assertKeepsSource, leaveTemplateAliases } from './inherited.js'

/** What the new index is to be once it serves. */
export interface TargetSpec {
  readonly name: string
  readonly mappings: JsonObject
  readonly settings: JsonObject
  readonly record: Omit<SyncRecord, 'index'>
  readonly aliases: Omit<AliasDiff, 'changes'>
  /**
   * The rows come from the old index, so they have been through the ingest pipelines, and bring
   * their versions.
   */
  readonly isCopy: boolean
}

/** The hidden index that is being filled, with the owner alias through which it is written. */
export interface TargetIndex extends Claim {
  /** `cutOff` replaces it. */
  alias: string
  readonly spec: TargetSpec
  /** Settings that are overridden during the bulk copy, until `endLoading`. */
  readonly loading: JsonObject
  /** Settings that are overridden until just before the swap, by `finalizeTarget`. */
  readonly untilSwap: JsonObject
  readonly replicatesSegments: boolean
}

/** A copy with refresh off measured a sixth slower, so it stays on, whatever the model sets. */
const LOADING = {
  refresh_interval: '1s',
  number_of_replicas: 0,
  auto_expand_replicas: false,
  'write.wait_for_active_shards': 1,
}

/** Rows that a client sends, several requests at once, measured a tenth faster with refresh off. */
const RELOADING = { ...LOADING, refresh_interval: -1 }

/**
 * With `gc_deletes: -1` the server forgets a deleted row's version at once, so the row can be
 * copied again under a lower one.
 */
const COPYING = { gc_deletes: -1, default_pipeline: '_none', final_pipeline: '_none' }

/** Lifecycle policies and blocks, which must not act on an index that is half built. */
const DEFERRED = /^(lifecycle|blocks|(plugins|opendistro)\.index_state_management)\./

export async function createTarget(job: SyncJob, spec: TargetSpec): Promise<TargetIndex> {
  const index = nextIndexName({ ...job, name: spec.name }, await readRelatedIndexes(job, spec.name))
  const declared = spec.record.definition?.settings
  const target = await withReplicaSettings(
    job,
    { settings: spec.settings, declared },
    (settings, zones) => putTarget(job, index, { ...spec, settings }, zones),
  )
  const [was, is] = [spec, target.spec].map(({ settings }) => describeReplicas(settings))
  if (was !== is && is !== undefined)
    warn(job, `The cluster balances its zones, so the new index has ${is}.`)
  const { live } = await readState(job, index)
  if (!live) throw new RestartError(`"${index}" was dropped.`)
  assertKeepsSource(job, spec, live)
  await leaveTemplateAliases(job, live)
  return { ...target, replicatesSegments: replicatesSegments(live) }
}

async function putTarget(
  job: SyncJob,
  index: string,
  spec: TargetSpec,
  zones: number,
): Promise<Omit<TargetIndex, 'replicatesSegments'>> {
  const { serverless } = await job.session.connection.server()
  const alias = workAlias(job.name, 'Target')
  const deferred = Object.keys(spec.settings).filter((key) => DEFERRED.test(key))
  const { gc_deletes, ...pipelines } = COPYING
  const forLoad = spec.isCopy ? LOADING : RELOADING
  // Balanced zones take no index without replicas, not even for the time of the copy.
  const loading = serverless ? {} : zones > 1 ? withoutReplicas(forLoad) : forLoad
  const untilSwap = {
    ...Object.fromEntries(deferred.map((key) => [key, null])),
    ...(spec.isCopy && { ...pipelines, ...(!serverless && { gc_deletes }) }),
  }
  const settings = Object.entries({ ...spec.settings, ...loading, ...untilSwap, hidden: true })
  const mappings = spec.isCopy ? withoutStrict(spec.mappings) : spec.mappings
  const body = await indexBody(job, {
    settings: Object.fromEntries(settings.filter(([, value]) => value !== null)),
    mappings: withRecord(mappings, { ...spec.record, index }),
    aliases: { [alias]: { is_hidden: true } },
  })
  // Neither abortable nor retried: the server might still create the index after our clean-up had
  // looked for it.
  const request = { method: 'PUT', path: indexPath(index), body } as const
  const created = fetchBody<{ shards_acknowledged: boolean }>(uninterruptible(job), request, {
    retry: 'unsent',
  })
  if (!(await explainUnsupported(job, created)).shards_acknowledged)
    throw new RestartError(`The shards of "${index}" did not start.`)
  return { index, alias, spec, loading, untilSwap }
}

export async function endLoading(job: SyncJob, target: TargetIndex): Promise<void> {
  await restore(job, target, target.loading)
}

/** Gives the target its final settings and mapping. It stays hidden until after the swap. */
export async function finalizeTarget(job: SyncJob, target: TargetIndex): Promise<void> {
  const { mappings, record, isCopy } = target.spec
  await awaitAll([
    restore(job, target, target.untilSwap),
    ...(isCopy
      ? [putMappings(job, target.alias, withRecord(mappings, { ...record, index: target.index }))]
      : []),
  ])
}

/** Undoes `finalizeTarget` after a hold that did not swap, so that more rows can be copied. */
export async function reopenTarget(job: SyncJob, target: TargetIndex): Promise<void> {
  const { alias, index, spec, untilSwap } = target
  await putSettings(job, alias, untilSwap)
  await putMappings(job, alias, withRecord(withoutStrict(spec.mappings), { ...spec.record, index }))
}

async function restore(
  job: SyncJob,
  { alias, spec }: TargetIndex,
  changed: JsonObject,
): Promise<void> {
  const values = Object.keys(changed).map((key) => [key, own(spec.settings, key) ?? null] as const)
  if (values.length > 0) await putSettings(job, alias, Object.fromEntries(values))
}

/**
 * Relaxes `dynamic: strict` for the copy, since rows may hold unmapped fields from before the
 * mapping was strict.
 */
function withoutStrict(mapping: JsonObject): JsonObject {
  const { dynamic, properties } = mapping
  const children = Object.entries(isJsonObject(properties) ? properties : {}).map(
    ([name, child]) => [name, isJsonObject(child) ? withoutStrict(child) : child] as const,
  )
  return {
    ...mapping,
    ...(dynamic === 'strict' && { dynamic: false }),
    ...(children.length > 0 && { properties: Object.fromEntries(children) }),
  }
}
