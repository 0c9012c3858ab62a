// What a new index gets from someone's index template that happens to match its name.
import { syncFailed } from '../job/restart.js'
import type { SyncJob } from '../job/sync-job.js'
import { sourceLoss, type Storage } from '../plan/storage-loss.js'
import { changeAliases, removeAlias } from '../requests/alias-actions.js'
import type { LiveIndex } from '../state/live-index.js'

/** Fails if the new index would store less of each row than the plan has said. */
export function assertKeepsSource(job: SyncJob, planned: Storage, live: LiveIndex): void {
  const loss = sourceLoss(live)
  if (loss === undefined || loss === sourceLoss(planned)) return
  throw syncFailed(
    job,
    `An index template changes how "${live.index}" stores its rows: ${loss}. Narrow that template's pattern, or declare the same in the schema to accept it.`,
  )
}

/** The readers of a template's alias would see every row twice. */
export async function leaveTemplateAliases(job: SyncJob, live: LiveIndex): Promise<void> {
  const removals = [...live.aliases.keys()].map((alias) => removeAlias(live.index, alias))
  if (removals.length > 0) await changeAliases(job, removals)
}
