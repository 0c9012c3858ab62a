import {
  expectPointInTime,
  isManagedSetting,
  toServerMappings,
  unsupportedError,
} from '@es-schema/core'
import type { SyncJob } from '../job/sync-job.js'
import type { SyncIntent } from '../plan/refusal.js'
import type { Change } from '../public-types.js'
import { desiredIndexOf } from '../state/definition.js'
import { assertServerCanKeep } from '../rebuild/swap.js'
import type { LiveIndex } from '../state/live-index.js'
import type { IndexState } from './index-state.js'

const SHARDS = 'a cluster whose shards you manage'

/**
 * Throws UNSUPPORTED, before anything is changed, for a part of the schema that this server is known
 * to lack. What an index already has is not in question.
 */
export async function assertServerCan(job: SyncJob, indexState: IndexState): Promise<void> {
  const { model } = job
  const diff = indexState.kind === 'present' ? indexState.diff : undefined
  if (model.declared.external || diff?.changes.length === 0 || (!diff && job.isDiscovered)) return
  const server = await job.session.connection.server()
  const { mappings, settings } = desiredIndexOf(model).definition
  const isNew = (path: string) => diff?.changes.some((change) => change.path === path) ?? true
  toServerMappings(server, diff?.root.mappings ?? mappings)
  const setting = Object.keys(settings).find(
    (key) => isManagedSetting(server, key) && isNew(`settings.${key}`),
  )
  if (setting !== undefined) {
    const subject = `The setting ${setting} of ${model.name}`
    throw unsupportedError(
      server,
      subject,
      SHARDS,
      { feature: setting },
      'Remove it from @@settings.',
    )
  }
  const field = model.routingField?.path
  if (server.serverless && field !== undefined && isNew('_routing')) {
    const meta = { feature: 'routing', field }
    throw unsupportedError(
      server,
      `@routing on ${model.name}.${field}`,
      SHARDS,
      meta,
      'Remove the attribute.',
    )
  }
}

/** The same for a rebuild that is about to start. */
export async function assertServerCanRebuild(
  job: SyncJob,
  live: LiveIndex,
  changes: readonly Pick<Change, 'class'>[],
  intent: SyncIntent,
): Promise<void> {
  expectPointInTime(await job.session.connection.server(), `A rebuild of "${job.name}"`)
  if (keepsOldIndex(changes, intent)) await assertServerCanKeep(job, live)
}

export function keepsOldIndex(
  changes: readonly Pick<Change, 'class'>[],
  intent: SyncIntent,
): boolean {
  return (
    changes.some((change) => change.class === 'lossy') || (intent.by === 'push' && intent.keepOld)
  )
}
