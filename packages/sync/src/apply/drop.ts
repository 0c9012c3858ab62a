import { EsError, indexPath } from '@es-schema/core'
import { isOwnIndex } from '@es-schema/schema'
import { inBatches } from '../in-batches.js'
import { report, send, type Job } from '../job.js'
import { Lock } from '../lock/lock.js'
import { withRestarts } from '../restart.js'
import { hasRole, isOurs, recordOf, type LiveIndex } from '../state/live-index.js'
import { readFamily, type Family } from '../state/read-state.js'
import { removeIndex } from './alias-actions.js'
import { deleteTemplate, readTemplate } from './apply-template.js'
import { underClaim } from './claim.js'
import { claimAsPlanned, finish, holding } from './exclusively.js'
import { isBusy } from './sync-model.js'

/** A copy that someone has given an alias is in use again, and no longer counts. */
export function keptCopies({ others }: Family): LiveIndex[] {
  return others.filter((other) => hasRole(other, 'Kept') && other.aliases.size === 0)
}

export async function pruneModels(jobs: readonly Job[]): Promise<string[]> {
  return (await inBatches(jobs, prune)).flat()
}

/** Nothing is dropped unless all may be. */
export async function dropModels(jobs: readonly Job[]): Promise<string[]> {
  const families = await inBatches(jobs, async (job) => ({
    job,
    family: await readFamily(job, job.name),
  }))
  for (const { job, family } of families) assertOurs(job, family)
  return (await inBatches(families, ({ job, family }) => drop(job, family))).flat()
}

async function prune(job: Job): Promise<string[]> {
  if (keptCopies(await readFamily(job, job.name)).length === 0 && !(await isBusy(job))) return []
  return underLock(job, async (locked, family) => {
    const [copies, { live }] = [keptCopies(family), family.state]
    if (copies.length === 0) return []
    if (!live) {
      const message = `"${job.name}" does not reach one index, so its kept copies may be all that is left of its rows. Run \`es-schema push\` first.`
      throw new EsError('SYNC_REFUSED', message, { index: job.name })
    }
    const claim = await claimAsPlanned(locked, live)
    await underClaim(
      locked,
      claim,
      copies.map(({ index }) => removeIndex(index)),
    )
    await finish(locked, claim)
    return copies.map(({ index }) => dropped(job, index))
  })
}

async function drop(job: Job, { state, others }: Family): Promise<string[]> {
  const { model, name, session } = job
  const pattern =
    model.declared.template ?? (state.live && recordOf(state.live)?.definition?.template)
  if (pattern !== undefined && isOwnIndex({ model, name, prefix: session.settings.prefix }))
    await deleteTemplate(job, await readTemplate(job))
  if (state.kind === 'missing' && others.length === 0) return []
  return underLock(job, async (locked, family) => {
    assertOurs(job, family)
    const indexes = [...keptCopies(family), ...family.state.indexes].map(({ index }) => index)
    for (const index of indexes)
      await send(locked, { method: 'DELETE', path: indexPath(index) }, { allow: [404] })
    return indexes.map((index) => dropped(job, index))
  })
}

function underLock<Result>(
  job: Job,
  work: (locked: Job, family: Family) => Promise<Result>,
): Promise<Result> {
  return withRestarts(job, async () =>
    holding(await Lock.acquire(job), async (locked) =>
      work(locked, await readFamily(locked, job.name)),
    ),
  )
}

function assertOurs({ name }: Job, { state }: Family): void {
  const foreign = state.indexes.find((live) => !isOurs(live))
  if (!foreign) return
  const message = `es-schema did not create "${foreign.index}", so it does not drop it. Delete it yourself if you mean to.`
  throw new EsError('SYNC_REFUSED', message, { index: name })
}

function dropped(job: Job, index: string): string {
  report(job, 'drop', `dropped ${index}`)
  return index
}
