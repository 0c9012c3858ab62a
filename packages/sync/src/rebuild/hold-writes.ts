import { setMaxListeners } from 'node:events'
import { pause, type EsError } from '@es-schema/core'
import { formatCount } from '@es-schema/schema'
import type { Claim } from '../claim/claim.js'
import { isOutage } from '../job/outlast.js'
import { syncFailed } from '../job/restart.js'
import { patient, reportStep, type SyncJob } from '../job/sync-job.js'
import { DEFAULT_MAX_BLOCK } from '../job/sync-settings.js'
import { addBlock } from '../requests/index-block.js'
import type { LiveIndex } from '../state/live-index.js'
import { workAlias } from '../state/work-alias.js'
import { settleTarget } from './cut-off.js'
import { finishSwap, swap, type SwapPlan } from './swap.js'
import { reopenTarget } from './target.js'
import { markBlocked, unblock } from './write-block.js'

/** How many holds may run out of time before the sync fails. */
const MAX_OVERRUNS = 3
/** Milliseconds for which writes run between two holds, so that those which waited get through. */
const BETWEEN_HOLDS_MS = 500

export interface HoldPlan extends SwapPlan {
  /** Runs before each hold, while writes go on. */
  readonly catchUp?: () => Promise<void>
  /** Runs with writes blocked, and gives the source's write fingerprint once all rows are copied. */
  readonly lastPass: (job: SyncJob, live: LiveIndex) => Promise<string>
  /** `lastPass` is the whole copy. It runs once, and has a budget only if the user gave one. */
  readonly isWholeCopy?: boolean
  /** Writes a second to the source, for the error. */
  readonly writeRate?: () => number | undefined
}

/**
 * Blocks writes, runs the last pass and swaps the target in, all within the budget. Past the budget
 * it lifts the block, catches up and tries again. It never returns or throws with writes blocked,
 * unless its error says so.
 */
export async function holdWritesAndSwap(job: SyncJob, plan: HoldPlan): Promise<void> {
  const { source, target, isWholeCopy } = plan
  const budget = isWholeCopy ? job.settings.maxBlock : budgetOf(job)
  const claim = { index: target.index, alias: workAlias(target.spec.name, 'Source') }
  for (let overruns = 0; ;) {
    await plan.catchUp?.()
    const { outcome, held } = await hold(patient(job), plan, claim, budget)
    if (outcome === 'swapped') return finishSwap(job, plan, claim, held)
    if (isWholeCopy) throw overBudgetError(job, 'The whole copy needs the block, and took longer.')
    if (outcome === 'overrun' && ++overruns === MAX_OVERRUNS) {
      const problem = `The block was lifted ${MAX_OVERRUNS} times because the swap was not done by then.`
      throw overBudgetError(job, problem, plan.writeRate?.())
    }
    reportStep(job, 'catch-up', `lifted the block after ${held} ms; the copy is kept`)
    if (target.spec.isCopy) {
      await settleTarget(patient(job), source, target)
      await reopenTarget(patient(job), target)
    }
    await pause(BETWEEN_HOLDS_MS, job.signal)
  }
}

/** One hold. `held` is its length in milliseconds. */
async function hold(
  job: SyncJob,
  plan: HoldPlan,
  claim: Claim,
  budget: number | undefined,
): Promise<{ outcome: 'swapped' | 'incomplete' | 'overrun'; held: number }> {
  const { source, target } = plan
  const marking = performance.now()
  const { live, mark } = await markBlocked(job, source)
  const since = performance.now()
  const ended = <Outcome>(outcome: Outcome) => ({
    outcome,
    held: Math.round(performance.now() - since),
  })
  const deadline = new AbortController()
  // The lift is part of the budget. It takes about twice the requests that the mark took.
  const timer =
    budget === undefined
      ? undefined
      : setTimeout(() => deadline.abort(), Math.max(budget - 3 * (since - marking), 0.75 * budget))
  const signal = AbortSignal.any([deadline.signal, ...(job.signal ? [job.signal] : [])])
  setMaxListeners(0, signal)
  const held = { ...job, signal }
  let failure: { readonly error: unknown } | undefined
  try {
    reportStep(job, 'block', `holding writes${budget ? ` for at most ${budget} ms` : ''}`)
    await addBlock(held, [source.alias, mark])
    const writeFingerprint = await plan.lastPass(held, live)
    if (await swap(held, plan, { live, writeFingerprint, claim })) return ended('swapped' as const)
  } catch (error) {
    failure = { error }
  } finally {
    clearTimeout(timer)
  }
  if ((await unblock(job, source, target)) === 'swapped') return ended('swapped' as const)
  job.signal?.throwIfAborted()
  if (!failure) return ended('incomplete' as const)
  const mayRetry = deadline.signal.aborted || (isOutage(failure.error) && !plan.isWholeCopy)
  if (!mayRetry) throw failure.error
  return ended('overrun' as const)
}

/** Milliseconds for which a hold may last. */
export function budgetOf({ settings }: SyncJob): number {
  return settings.maxBlock ?? DEFAULT_MAX_BLOCK
}

export function overBudgetError(job: SyncJob, problem: string, writeRate?: number): EsError {
  const load =
    writeRate === undefined
      ? ''
      : ` The index gets about ${formatCount(writeRate, 'write')} a second.`
  const orWait = writeRate ? ', or try again when there are fewer writes' : ''
  return syncFailed(
    job,
    `Writes may be held for ${budgetOf(job)} ms, which is not enough. ${problem}${load} Raise \`sync.maxBlock\` (\`push --max-block\`)${orWait}.`,
  )
}
