import { indexPath } from '@es-schema/core'
import { formatCount, isJsonObject, type JsonObject } from '@es-schema/schema'
import { underClaim, type Claim } from '../claim/claim.js'
import { progressReporter } from '../job/progress.js'
import { withReplicaSettings } from '../job/replica-settings.js'
import { reportStep, warn, type SyncJob } from '../job/sync-job.js'
import type { Decision } from '../plan/decide.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { addAlias, removeAlias } from '../requests/alias-actions.js'
import { explainUnsupported } from '../requests/explain-unsupported.js'
import { putFence } from '../requests/put-fence.js'
import { refreshIndex } from '../requests/search.js'
import { readShards } from '../requests/shard-stats.js'
import { runTask } from '../requests/task.js'
import { putMappings, putSettings } from '../requests/update-index.js'
import { rewriteScript } from '../scripts/row-scripts.js'
import { historyOf } from '../state/history.js'
import { maxResultWindow, recordOf } from '../state/live-index.js'
import { onPrimaries } from '../state/segment-replication.js'
import { withRecord } from '../state/sync-record.js'

const MAX_REWRITE_ROUNDS = 50

/** A default pipeline is switched on last, since it may fill a field that the new mapping brings. */
export async function updateInPlace(job: SyncJob, claim: Claim, decision: Decision): Promise<void> {
  const { update } = decision.diff.settings
  const { default_pipeline, ...others } = update
  await updateDefinition(job, claim, decision, default_pipeline ? others : update)
  if (default_pipeline) await putSettings(job, claim.alias, { default_pipeline })
}

/** The new definition is recorded last, so a sync that stops half-way is planned again. */
async function updateDefinition(
  job: SyncJob,
  claim: Claim,
  decision: Decision,
  settings: JsonObject,
): Promise<void> {
  const { diff, plan } = decision
  const { aliases, record, input } = diff
  const where = input.member ? ` to ${claim.index}` : ''
  if (plan.changes.length > 0)
    reportStep(
      job,
      'update',
      `applying ${formatCount(plan.changes.length, 'change')} in place${where}`,
    )
  // Settings go first, since one may raise a limit that the new mapping needs.
  const declared = record.definition?.settings
  await withReplicaSettings(job, { settings, declared }, async (update) => {
    if (Object.keys(update).length > 0)
      await explainUnsupported(job, putSettings(job, claim.alias, update))
  })
  if (aliases.changes.length > 0) {
    await underClaim(job, claim, [
      ...aliases.add.map((alias) => addAlias(claim.index, alias)),
      ...aliases.remove.map((alias) => removeAlias(claim.index, alias)),
    ])
  }
  const mappings = mappingUpdate(diff)
  if (decision.rewrites.length === 0)
    return explainUnsupported(job, putMappings(job, claim.alias, withRecord(mappings, record)))

  // Until the rows are rewritten, the record keeps the old definition, marked as `rewriting`.
  const before = historyOf(recordOf(input.live))
  const unfinished = { ...record, ...before, rewriting: true, next: record.definition } as const
  await explainUnsupported(job, putMappings(job, claim.alias, withRecord(mappings, unfinished)))
  // From here on, running clients fill in the new defaults, so the rewrite can come to an end.
  await putFence(job, job.name)
  await rewriteRows(job, claim, decision)
  await putMappings(job, claim.alias, withRecord({ _meta: mappings._meta ?? {} }, record))
}

/**
 * The body for `PUT _mapping`. A field that is sent loses every parameter left out, so the whole
 * merged mapping is sent.
 */
function mappingUpdate({
  root: { mappings, removedRuntimeFields },
  changes,
}: SchemaDiff): JsonObject {
  if (changes.length === 0) return { _meta: mappings._meta ?? {} }
  if (removedRuntimeFields.length === 0) return mappings
  const removals = Object.fromEntries(removedRuntimeFields.map((name) => [name, null]))
  return {
    ...mappings,
    runtime: { ...removals, ...(isJsonObject(mappings.runtime) && mappings.runtime) },
  }
}

/**
 * Rewrites rows with `_update_by_query`. A version conflict means that someone wrote the row
 * meanwhile. That write indexed it under the new mapping, but may have come from a program that
 * does not fill the new default. So further rounds fill the rows written since the round before
 * began, until one has no conflicts.
 */
async function rewriteRows(
  job: SyncJob,
  claim: Claim,
  { diff, plan, rewrites: findings }: Decision,
): Promise<void> {
  const total = plan.rows ?? 0
  // Later rounds only fill values: they need not index a row again.
  const fills = findings.filter((finding) => finding.startsWith('changed:'))
  let since = -1
  for (let round = 0; round < MAX_REWRITE_ROUNDS; round++) {
    const shards = await readShards(job, claim.alias)
    await refreshIndex(job, claim.alias)
    const request = {
      method: 'POST',
      path: indexPath(claim.alias, '_update_by_query'),
      query: {
        conflicts: 'proceed',
        preference: onPrimaries(job),
        slices: 'auto',
        pipeline: '_none',
        refresh: true,
        scroll_size: scrollSize(job, diff),
        requests_per_second: job.settings.rate,
      },
      body: {
        query: { range: { _seq_no: { gt: since } } },
        script: rewriteScript(diff, round === 0 ? findings : fills),
      },
    } as const
    const onProgress = progressReporter(
      job,
      'rewrite',
      `rewriting ${formatCount(total, 'row')}`,
      total,
    )
    if (round === 0 && total > 0) onProgress(0)
    const { version_conflicts = 0 } = await runTask(job, request, onProgress)
    if (version_conflicts === 0 || fills.length === 0) return
    since = shards?.length ? Math.min(...shards.map(({ checkpoint }) => checkpoint)) : -1
  }
  warn(
    job,
    'Another program keeps writing rows without the new default, so filters may miss those rows.',
  )
}

/** Under a rate, a batch is a second's rows for one shard, since the server pauses between batches. */
function scrollSize({ settings: { rate = Infinity } }: SyncJob, { input }: SchemaDiff): number {
  const { settings } = input.live
  const perShard = Math.ceil(rate / Number(settings.number_of_shards ?? 1))
  return Math.min(1000, maxResultWindow(settings), perShard)
}
