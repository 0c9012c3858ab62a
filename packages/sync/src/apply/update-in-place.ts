import { indexPath } from '@es-schema/core'
import { isJsonObject, type JsonObject } from '@es-schema/schema'
import { countOf } from '../count-of.js'
import { report, warn, type Job } from '../job.js'
import type { Decision } from '../plan/decide.js'
import type { Draft } from '../plan/draft.js'
import { rewriteScript } from '../script/row-scripts.js'
import { recordOf } from '../state/live-index.js'
import { withRecord } from '../state/sync-record.js'
import { addAlias, removeAlias } from './alias-actions.js'
import { putMappings, putSettings, underClaim, type Claim } from './claim.js'
import { readShards, refresh } from './shards.js'
import { runTask } from './task.js'
import { namingUnsupported } from './unsupported.js'

const REWRITE_ROUNDS = 50

/** The new definition is recorded last, so a sync that stops half-way is planned again. */
export async function updateInPlace(job: Job, claim: Claim, decision: Decision): Promise<void> {
  const { draft, plan } = decision
  const { settings, aliases, record, input } = draft
  if (plan.changes.length > 0)
    report(job, 'update', `applying ${countOf(plan.changes.length, 'change')} in place`)
  // First, since one may raise a limit that the mapping needs.
  if (Object.keys(settings.update).length > 0) await putSettings(job, claim.alias, settings.update)
  if (aliases.changes.length > 0) {
    await underClaim(job, claim, [
      ...aliases.add.map((alias) => addAlias(claim.index, alias)),
      ...aliases.remove.map((alias) => removeAlias(claim.index, alias)),
    ])
  }
  const mappings = mappingUpdate(draft)
  if (decision.rewrites.length === 0)
    return namingUnsupported(job, putMappings(job, claim.alias, withRecord(mappings, record)))

  const { definition, hash, earlier = [] } = recordOf(input.live) ?? {}
  const unfinished = { ...record, definition, hash, earlier, rewriting: true } as const
  await namingUnsupported(job, putMappings(job, claim.alias, withRecord(mappings, unfinished)))
  await rewriteRows(job, claim, decision)
  await putMappings(job, claim.alias, withRecord({ _meta: mappings._meta ?? {} }, record))
}

/** A field that is sent again loses every parameter left out, so the whole mapping goes. */
function mappingUpdate({ root: { mappings, removedRuntimeFields }, changes }: Draft): JsonObject {
  if (changes.length === 0) return { _meta: mappings._meta ?? {} }
  if (removedRuntimeFields.length === 0) return mappings
  const removals = Object.fromEntries(removedRuntimeFields.map((name) => [name, null]))
  return {
    ...mappings,
    runtime: { ...removals, ...(isJsonObject(mappings.runtime) && mappings.runtime) },
  }
}

/** A row that conflicts was written meanwhile, so later rounds look only at recent rows. */
async function rewriteRows(
  job: Job,
  claim: Claim,
  { draft, plan, rewrites: findings }: Decision,
): Promise<void> {
  const total = plan.rows ?? 0
  // A conflicting write has itself indexed the row anew, but may not have filled it.
  const fills = findings.filter((finding) => finding.startsWith('changed:'))
  let since = -1
  for (let round = 0; round < REWRITE_ROUNDS; round++) {
    const shards = await readShards(job, claim.alias)
    await refresh(job, claim.alias)
    const request = {
      method: 'POST',
      path: indexPath(claim.alias, '_update_by_query'),
      query: {
        conflicts: 'proceed',
        slices: 'auto',
        pipeline: '_none',
        refresh: true,
        scroll_size: scrollSize(draft),
      },
      body: {
        query: { range: { _seq_no: { gt: since } } },
        script: rewriteScript(draft, round === 0 ? findings : fills),
      },
    } as const
    const onProgress = (done: number) =>
      report(job, 'rewrite', `rewriting rows, ${done} of ${total}`, {
        done: Math.min(done, total),
        total,
      })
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

function scrollSize({ input }: Draft): number {
  return Math.min(1000, Number(input.live.settings.max_result_window ?? Infinity))
}
