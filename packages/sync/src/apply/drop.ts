import { EsError, indexPath } from '@es-schema/core'
import { underClaim } from '../claim/claim.js'
import { claimAsPlanned, releaseClaim, runUnderLock } from '../claim/run-under-lock.js'
import { mapInBatches } from '../job/batches.js'
import { withRestarts } from '../job/restart.js'
import { reportStep, send, type SyncJob } from '../job/sync-job.js'
import { Lock } from '../lock/lock.js'
import { removeIndex } from '../requests/alias-actions.js'
import { deleteTemplate, mayHaveTemplate, readTemplate } from '../requests/index-template.js'
import { hasRole, isOurs, type LiveIndex } from '../state/live-index.js'
import { readFamily, type IndexFamily } from '../state/read-state.js'
import { assertNotExternal, assertWhole } from './assert-may-replace.js'
import { isBusy } from './sync-model.js'

/**
 * The old indexes that rebuilds have kept. One that someone has given an alias is in use again, and
 * is left out.
 */
export function keptCopies({ others }: IndexFamily): LiveIndex[] {
  return others.filter((other) => hasRole(other, 'Kept') && other.aliases.size === 0)
}

export async function pruneModels(jobs: readonly SyncJob[]): Promise<string[]> {
  return (
    await mapInBatches(
      jobs.filter(({ model }) => !model.declared.external),
      prune,
    )
  ).flat()
}

/** Drops the models' indexes. If es-schema did not create one of them, none is dropped. */
export async function dropModels(jobs: readonly SyncJob[]): Promise<string[]> {
  for (const job of jobs) assertNotExternal(job, 'drop')
  const families = await mapInBatches(jobs, async (job) => ({
    job,
    family: await readFamily(job, job.name),
  }))
  for (const { job, family } of families) assertOurs(job, family)
  return (await mapInBatches(families, ({ job, family }) => drop(job, family))).flat()
}

async function prune(job: SyncJob): Promise<string[]> {
  if (keptCopies(await readFamily(job, job.name)).length === 0 && !(await isBusy(job))) return []
  return withLockedFamily(job, async (locked, family) => {
    const [copies, { live }] = [keptCopies(family), family.state]
    if (copies.length === 0) return []
    if (!live) {
      const message = `"${job.name}" does not reach one index, so its kept copies may be all that is left of its rows. Run \`es-schema push\` first.`
      throw new EsError('SYNC_REFUSED', message, { index: job.name })
    }
    assertWhole(job, [live], 'drop the kept copies of')
    const claim = await claimAsPlanned(locked, live)
    await underClaim(
      locked,
      claim,
      copies.map(({ index }) => removeIndex(index)),
    )
    await releaseClaim(locked, claim)
    return copies.map(({ index }) => reportDropped(job, index))
  })
}

async function drop(job: SyncJob, { state, others }: IndexFamily): Promise<string[]> {
  if (mayHaveTemplate(job, state.live)) await deleteTemplate(job, await readTemplate(job))
  if (state.kind === 'missing' && others.length === 0) return []
  return withLockedFamily(job, async (locked, family) => {
    assertOurs(job, family)
    const indexes = [...keptCopies(family), ...family.state.indexes].map(({ index }) => index)
    for (const index of indexes)
      await send(locked, { method: 'DELETE', path: indexPath(index) }, { allow: [404] })
    return indexes.map((index) => reportDropped(job, index))
  })
}

function withLockedFamily<Result>(
  job: SyncJob,
  work: (locked: SyncJob, family: IndexFamily) => Promise<Result>,
): Promise<Result> {
  return withRestarts(job, async () =>
    runUnderLock(await Lock.acquire(job), async (locked) =>
      work(locked, await readFamily(locked, job.name)),
    ),
  )
}

function assertOurs(job: SyncJob, { state }: IndexFamily): void {
  const { name } = job
  assertWhole(job, state.indexes, 'drop')
  const foreign = state.indexes.find((live) => !isOurs(live))
  if (!foreign) return
  const message = `es-schema did not create "${foreign.index}", so it does not drop it. Delete it yourself if you mean to.`
  throw new EsError('SYNC_REFUSED', message, { index: name })
}

function reportDropped(job: SyncJob, index: string): string {
  reportStep(job, 'drop', `dropped ${index}`)
  return index
}
