import { indexPath, isEsError } from '@es-schema/core'
import { isOwnIndex, type JsonObject } from '@es-schema/schema'
import { ask, report, send, type Job } from '../job.js'
import { diffTemplate, templateOf } from '../plan/template.js'
import type { Change, ModelPlan } from '../public-types.js'
import { wantedBy } from '../state/definition.js'
import { withRecord, type SyncRecord } from '../state/sync-record.js'
import { addAlias, changeAliases } from './alias-actions.js'
import { applyTemplate } from './apply-template.js'
import { nextIndexName, type Absence } from './situation.js'
import { namingUnsupported } from './unsupported.js'

/** The server refuses a second write index for an alias, so of several who create, one succeeds. */
export const SOLE_INDEX = { is_write_index: true }

const LOST_RACE = /already exists|more than one write index|same name as the alias/

export interface FreshIndex {
  readonly mappings: JsonObject
  readonly settings: JsonObject
  readonly aliases: readonly string[]
  readonly record: Omit<SyncRecord, 'index'>
}

/** What an index gets that starts from nothing. */
export async function freshIndex({ session, model, name }: Job): Promise<FreshIndex> {
  const { prefix } = session.settings
  const { serverless } = await session.connection.server()
  const { definition, defaultSettings, hash } = wantedBy(model)
  const aliases = isOwnIndex({ model, prefix, name }) ? definition.aliases : []
  return {
    mappings: definition.mappings,
    settings: { ...(!serverless && defaultSettings), ...definition.settings },
    aliases: aliases.map((alias) => prefix + alias),
    record: { origin: 'created', definition: { ...definition, aliases }, hash, earlier: [] },
  }
}

export function creationPlan(
  { session, model, name }: Job,
  { detached, template }: Absence,
): ModelPlan {
  const reason = detached ? `the alias is put back on "${detached.index}"` : 'new index'
  const wanted = templateOf(session.settings.prefix, wantedBy(model))
  const changes = [
    { path: '_index', operation: 'add', class: 'in-place', reason } as const,
    ...(template === undefined ? [] : diffTemplate(name, wanted, template)),
  ].map((change): Change => ({ ...change, breaking: false }))
  const isRefused = changes.some((change) => change.class === 'impossible')
  const action = isRefused ? 'refuse' : detached ? 'update' : 'create'
  return {
    model: model.name,
    index: name,
    action,
    changes,
    rollback: false,
    foreign: false,
    blocksWrites: false,
    warnings: [],
  }
}

/** It needs no lock. False when another process was first. */
export async function createIndex(
  job: Job,
  { neighbours, detached, template }: Absence,
): Promise<boolean> {
  await applyTemplate(job, template)
  const index = detached?.index ?? nextIndexName(job, neighbours)
  try {
    if (detached) await changeAliases(job, [addAlias(index, job.name, SOLE_INDEX)])
    else await putIndex(job, index, await freshIndex(job))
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
  report(job, 'create', detached ? `put the alias back on ${index}` : `created ${index}`)
  return true
}

async function putIndex(
  job: Job,
  index: string,
  { mappings, settings, aliases, record }: FreshIndex,
): Promise<void> {
  const body = {
    settings,
    mappings: withRecord(mappings, { ...record, index }),
    aliases: { ...Object.fromEntries(aliases.map((alias) => [alias, {}])), [job.name]: SOLE_INDEX },
  }
  await namingUnsupported(job, ask(job, { method: 'PUT', path: indexPath(index), body }))
}
