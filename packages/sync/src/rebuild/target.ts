import { indexPath } from '@es-schema/core'
import { isJsonObject, own, type JsonObject } from '@es-schema/schema'
import { changeAliases, removeAlias } from '../apply/alias-actions.js'
import { putMappings, putSettings, type Claim } from '../apply/claim.js'
import { nextIndexName, readNeighbours } from '../apply/situation.js'
import { namingUnsupported } from '../apply/unsupported.js'
import { allEnded } from '../in-batches.js'
import { ask, unstoppable, type Job } from '../job.js'
import { Restart } from '../restart.js'
import { readState } from '../state/read-state.js'
import { withRecord, type SyncRecord } from '../state/sync-record.js'
import { workAlias } from '../state/work-alias.js'

/** What the new index is to be once it serves. */
export interface Blueprint {
  readonly name: string
  readonly mappings: JsonObject
  readonly settings: JsonObject
  readonly record: Omit<SyncRecord, 'index'>
  readonly aliases: { readonly add: readonly string[]; readonly remove: readonly string[] }
  /** Its rows have been through the pipelines already, and bring their versions. */
  readonly isCopy: boolean
}

export interface Target extends Claim {
  readonly blueprint: Blueprint
  /** Settings that have another value while it is loaded, and until just before the swap. */
  readonly loading: JsonObject
  readonly quiet: JsonObject
}

/** A copy with refresh off measured a sixth slower, so it stays on, whatever the model sets. */
const LOADING = {
  refresh_interval: '1s',
  number_of_replicas: 0,
  auto_expand_replicas: false,
  'write.wait_for_active_shards': 1,
}

/** With -1 a delete is forgotten at once, so a row can be copied again under a lower version. */
const COPYING = { gc_deletes: -1, default_pipeline: '_none', final_pipeline: '_none' }

/** These would act on an index that is half built. */
const DEFERRED = /^(lifecycle|blocks|(plugins|opendistro)\.index_state_management)\./

export async function createTarget(job: Job, blueprint: Blueprint): Promise<Target> {
  const { serverless } = await job.session.connection.server()
  const index = nextIndexName(
    { ...job, name: blueprint.name },
    await readNeighbours(job, blueprint.name),
  )
  const alias = workAlias(job.name, 'Target')
  const deferred = Object.keys(blueprint.settings).filter((key) => DEFERRED.test(key))
  const { gc_deletes, ...pipelines } = COPYING
  const loading = serverless ? {} : LOADING
  const quiet = {
    ...Object.fromEntries(deferred.map((key) => [key, null])),
    ...(blueprint.isCopy && { ...pipelines, ...(!serverless && { gc_deletes }) }),
  }
  const settings = Object.entries({ ...blueprint.settings, ...loading, ...quiet, hidden: true })
  const mappings = blueprint.isCopy ? lenient(blueprint.mappings) : blueprint.mappings
  const body = {
    settings: Object.fromEntries(settings.filter(([, value]) => value !== null)),
    mappings: withRecord(mappings, { ...blueprint.record, index }),
    aliases: { [alias]: { is_hidden: true } },
  }
  // Not interrupted and not repeated: an index that appeared later would be missed by the clearing up.
  const request = { method: 'PUT', path: indexPath(index), body } as const
  const created = ask<{ shards_acknowledged: boolean }>(unstoppable(job), request, {
    retry: 'unsent',
  })
  if (!(await namingUnsupported(job, created)).shards_acknowledged)
    throw new Restart(`The shards of "${index}" did not start.`)
  await leaveTemplateAliases(job, index)
  return { index, alias, blueprint, loading, quiet }
}

export async function endLoading(job: Job, target: Target): Promise<void> {
  await restore(job, target, target.loading)
}

/** Makes the target all that its blueprint says, but for being hidden. */
export async function endQuiet(job: Job, target: Target): Promise<void> {
  const { mappings, record, isCopy } = target.blueprint
  await allEnded([
    restore(job, target, target.quiet),
    ...(isCopy
      ? [putMappings(job, target.alias, withRecord(mappings, { ...record, index: target.index }))]
      : []),
  ])
}

async function restore(job: Job, { alias, blueprint }: Target, changed: JsonObject): Promise<void> {
  const values = Object.keys(changed).map(
    (key) => [key, own(blueprint.settings, key) ?? null] as const,
  )
  if (values.length > 0) await putSettings(job, alias, Object.fromEntries(values))
}

/** Rows may hold fields from a time when the mapping was not strict, and those are carried over. */
function lenient(mapping: JsonObject): JsonObject {
  const { dynamic, properties } = mapping
  const children = Object.entries(isJsonObject(properties) ? properties : {}).map(
    ([name, child]) => [name, isJsonObject(child) ? lenient(child) : child] as const,
  )
  return {
    ...mapping,
    ...(dynamic === 'strict' && { dynamic: false }),
    ...(children.length > 0 && { properties: Object.fromEntries(children) }),
  }
}

/** A template may have put it in an alias, whose readers would then see every row twice. */
async function leaveTemplateAliases(job: Job, index: string): Promise<void> {
  const aliases = [...((await readState(job, index)).live?.aliases.keys() ?? [])]
  if (aliases.length > 0)
    await changeAliases(
      job,
      aliases.map((alias) => removeAlias(index, alias)),
    )
}
