import { indexPath, isEsError } from '@es-schema/core'
import { isOwnIndex, ownIndexName, type JsonObject } from '@es-schema/schema'
import { withReplicaSettings } from '../job/replica-settings.js'
import { fetchBody, reportStep, send, type SyncJob } from '../job/sync-job.js'
import { diffTemplate, templateOf } from '../plan/template.js'
import type { Change, ModelPlan } from '../public-types.js'
import { addAlias, AS_WRITE_INDEX, changeAliases } from '../requests/alias-actions.js'
import { explainUnsupported } from '../requests/explain-unsupported.js'
import { applyTemplate } from '../requests/index-template.js'
import { putFence } from '../requests/put-fence.js'
import { indexBody } from '../requests/update-index.js'
import { desiredIndexOf, withPipelineSetting } from '../state/definition.js'
import { fenceFor } from '../state/fence.js'
import { firstHistory, type History } from '../state/history.js'
import { nextIndexName } from '../state/next-index-name.js'
import { firstOfSeries } from '../state/rollover.js'
import { withRecord, type SyncRecord } from '../state/sync-record.js'
import type { MissingIndex } from './index-state.js'

const LOST_RACE = /already exists|more than one write index|same name as the alias/

interface FreshIndex {
  readonly mappings: JsonObject
  readonly settings: JsonObject
  readonly aliases: readonly string[]
  readonly record: Omit<SyncRecord, 'index'>
}

/** The mapping, settings, aliases and record of a new, empty index for the model. */
function freshIndex(
  { session, model, name }: SyncJob,
  ownHistory: History | undefined,
): FreshIndex {
  const { prefix } = session.settings
  const { definition, defaultSettings, hash } = desiredIndexOf(model)
  const aliases = isOwnIndex({ model, prefix, name }) ? definition.aliases : []
  return {
    mappings: definition.mappings,
    settings: { ...defaultSettings, ...withPipelineSetting(prefix, definition).settings },
    aliases: aliases.map((alias) => prefix + alias),
    record: {
      ...firstHistory({ definition: { ...definition, aliases }, hash }, ownHistory),
      origin: 'created',
      of: ownIndexName(model, prefix),
    },
  }
}

export function creationPlan(
  { session, model, name, isDiscovered }: SyncJob,
  { detached, template, takeover }: MissingIndex,
): ModelPlan {
  const reason = detached ? `the alias is put back on "${detached.index}"` : 'new index'
  const desired = templateOf(session.settings.prefix, desiredIndexOf(model))
  const changes = [
    { path: '_index', operation: 'add', class: 'in-place', reason } as const,
    ...(template === undefined ? [] : diffTemplate(name, desired, template, takeover)),
  ].map((change): Change => ({ ...change, breaking: false }))
  const isRefused = changes.some((change) => change.class === 'impossible')
  const action = isRefused ? 'refuse' : detached ? 'update' : 'create'
  const plan = { model: model.name, index: name, rollback: false, blocksWrites: false }
  if (isDiscovered) return { ...plan, action: 'none', changes: [], foreign: false, warnings: [] }
  if (!model.declared.external) return { ...plan, action, changes, foreign: false, warnings: [] }
  const warnings = ['The index does not exist, and an @@external model does not create it.']
  return { ...plan, action: 'none', changes: [], foreign: true, external: true, warnings }
}

/**
 * Creates the index and its alias, or puts a lost alias back. It needs no lock, since the server
 * lets only one of several concurrent creators succeed. False when another process was first.
 */
export async function createIndex(
  job: SyncJob,
  { relatedIndexes, detached, template, ownHistory }: MissingIndex,
): Promise<boolean> {
  await applyTemplate(
    job,
    template,
    templateOf(job.session.settings.prefix, desiredIndexOf(job.model)),
  )
  const { settings } = desiredIndexOf(job.model).definition
  const index =
    detached?.index ?? firstOfSeries(job.name, settings) ?? nextIndexName(job, relatedIndexes)
  try {
    if (detached) await changeAliases(job, [addAlias(index, job.name, AS_WRITE_INDEX)])
    else await putIndex(job, index, freshIndex(job, ownHistory))
  } catch (error) {
    if (!isEsError(error, 'SERVER') || !LOST_RACE.test(error.message)) throw error
    // The winner's shards may not have started yet.
    const query = { wait_for_status: 'yellow', timeout: '10s' }
    await send(
      job,
      { method: 'GET', path: `/_cluster/health${indexPath(job.name)}`, query },
      { allow: [403, 408, 410] },
    )
    return false
  }
  reportStep(job, 'create', detached ? `put the alias back on ${index}` : `created ${index}`)
  return true
}

async function putIndex(
  job: SyncJob,
  index: string,
  { mappings, settings, aliases, record }: FreshIndex,
): Promise<void> {
  const fence = fenceFor(index === firstOfSeries(job.name, settings) ? index : job.name, record)
  const body = {
    mappings: withRecord(mappings, { ...record, index }),
    aliases: {
      ...Object.fromEntries(aliases.map((alias) => [alias, {}])),
      [job.name]: AS_WRITE_INDEX,
      ...(fence !== undefined && { [fence]: { is_hidden: true } }),
    },
  }
  const declared = record.definition?.settings
  await withReplicaSettings(job, { settings, declared }, async (fitted) => {
    const sent = await indexBody(job, { ...body, settings: fitted })
    const request = { method: 'PUT', path: indexPath(index), body: sent } as const
    await explainUnsupported(job, fetchBody(job, request))
  })
  // A template or the cluster may have chosen segment replication, which takes another fence.
  if ((await job.session.connection.server()).mayReplicateSegments) await putFence(job, job.name)
}
