import { EsError } from '@es-schema/core'
import type { SyncJob } from '../job/sync-job.js'
import { isNarrowedAlias, type LiveIndex } from '../state/live-index.js'

/** `action` completes "does not …", as "drop" does. */
export function assertNotExternal({ model, name }: SyncJob, action: string): void {
  if (!model.declared.external) return
  const message = `${model.name} is @@external, so es-schema does not ${action} "${name}". Its rows can be changed with \`saveMany\` and \`deleteMany\`.`
  throw new EsError('SYNC_REFUSED', message, { index: name })
}

/** Refuses to act on whole indexes through a name that shows only some of their rows. */
export function assertWhole(
  { name }: SyncJob,
  indexes: readonly LiveIndex[],
  action: string,
): void {
  const live = indexes.find((one) => isNarrowedAlias(one, name))
  if (!live) return
  const message = `"${name}" is an alias with a filter or routing, and to ${action} "${live.index}" would reach the rows outside it too. Nothing was changed. Use \`deleteMany\` and \`saveMany\` through the alias, or name the whole index.`
  throw new EsError('SYNC_REFUSED', message, { index: name })
}
