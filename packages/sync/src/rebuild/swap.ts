import { EsError, indexPath, pause, unsupportedError } from '@es-schema/core'
import type { JsonObject } from '@es-schema/schema'
import type { Claim } from '../claim/claim.js'
import { lateWriteMessage } from '../claim/clean-up.js'
import { releaseClaim } from '../claim/run-under-lock.js'
import { withReplicaSettings } from '../job/replica-settings.js'
import { RestartError } from '../job/restart.js'
import { fetchBody, NO_TIMEOUT, reportStep, type SyncJob } from '../job/sync-job.js'
import {
  addAlias,
  addWorkAlias,
  AS_WRITE_INDEX,
  changeAliases,
  removeAlias,
  removeIndex,
  type AliasAction,
} from '../requests/alias-actions.js'
import { readWriteFingerprint } from '../requests/write-fingerprint.js'
import { fenceFor, newFence } from '../state/fence.js'
import { workAliases, type LiveIndex } from '../state/live-index.js'
import { nextIndexName, readRelatedIndexes } from '../state/next-index-name.js'
import { workAlias } from '../state/work-alias.js'
import { finalizeTarget, type TargetIndex } from './target.js'
import { assertUnblocked, readSource } from './write-block.js'

/**
 * Milliseconds before the old index is dropped, so that requests which resolved the alias just
 * before the swap can finish.
 */
const DROP_DELAY_MS = 500

export interface SwapPlan {
  readonly source: Claim
  readonly target: TargetIndex
  readonly keepsOld: boolean
  /** Whether the target has all rows and no others. It runs beside the target's last changes. */
  readonly isComplete?: (job: SyncJob) => Promise<boolean>
  /** Throws if the source is no longer what the target was made from. */
  readonly check?: (job: SyncJob, live: LiveIndex) => Promise<void>
}

interface ReadyToSwap {
  /** The source, as it was just before the block. */
  readonly live: LiveIndex
  /** The source's write fingerprint when its last row was copied. */
  readonly writeFingerprint: string
  /** The claim that the swap puts on the target, for the clean-up. */
  readonly claim: Claim
}

/**
 * Moves the name to the target in one atomic `_aliases` call. Writes must be blocked. The call
 * removes both owner aliases, so it fails if another process has taken over, or after `cutOff`. If
 * this throws, the swap may have happened all the same. False if the target is not complete.
 */
export async function swap(job: SyncJob, plan: SwapPlan, ready: ReadyToSwap): Promise<boolean> {
  const { source, target } = plan
  const { claim } = ready
  const isPlain = source.index === job.name
  const clone = isPlain && plan.keepsOld ? await cloneSource(job, source) : undefined
  const [live, writeFingerprint, isComplete = true] = await Promise.all([
    readSource(job, source),
    readWriteFingerprint(job, ready.live),
    plan.isComplete?.(job),
    finalizeTarget(job, target),
  ])
  assertUnblocked(job, live)
  if (writeFingerprint !== ready.writeFingerprint || live.settings['blocks.write'] !== 'true')
    throw new RestartError('Someone lifted the write block.')
  if (!isComplete) return false
  await plan.check?.(job, live)

  const retiredAlias = plan.keepsOld
    ? workAlias(target.spec.name, 'Kept')
    : workAlias(target.spec.name, 'Retired', writeFingerprint)
  const actions = [
    ...(isPlain
      ? [removeIndex(source.index)]
      : [...sourceAliasActions(live, source), addWorkAlias(source.index, retiredAlias)]),
    ...(clone
      ? [removeAlias(clone.index, clone.alias), addWorkAlias(clone.index, retiredAlias)]
      : []),
    ...targetAliasActions(job, live, target),
    addWorkAlias(claim.index, claim.alias),
  ]
  await changeAliases(job, actions)
  return true
}

/** Reports the swap and cleans up, even after an abort. Writes were held for `held` milliseconds. */
export async function finishSwap(
  job: SyncJob,
  { source, target, keepsOld }: SwapPlan,
  claim: Claim,
  held: number,
): Promise<void> {
  const after = { ...job, name: target.spec.name }
  reportStep(after, 'swap', `now served by ${target.index}; writes were held for ${held} ms`)

  if (source.index !== job.name && !keepsOld) await pause(DROP_DELAY_MS)
  const [diverged] = await releaseClaim(after, claim)
  if (diverged !== undefined)
    throw new EsError(
      'SYNC_FAILED',
      `"${after.name}" was swapped, but ${lateWriteMessage(diverged)}`,
      {
        index: after.name,
      },
    )
}

/**
 * Takes all aliases off the old index. The owner alias is listed even if it is gone, so that the
 * swap then fails.
 */
function sourceAliasActions(live: LiveIndex, source: Claim): AliasAction[] {
  const marks = workAliases(live, 'Blocked', 'Renamed', 'Fence').map(({ alias }) => alias)
  return [source.alias, ...marks, ...live.aliases.keys()].map((alias) =>
    removeAlias(live.index, alias),
  )
}

/**
 * Gives the target the name, the old index's other aliases with their filters, and the work aliases
 * that outlive the swap.
 */
function targetAliasActions(
  { name: oldName }: SyncJob,
  live: LiveIndex,
  { index, alias, spec, replicatesSegments }: TargetIndex,
): AliasAction[] {
  const { name, aliases, settings } = spec
  const all = new Map<string, JsonObject>([
    [name, live.aliases.get(oldName) ?? AS_WRITE_INDEX],
    ...live.aliases,
  ])
  for (const gone of [...aliases.remove, oldName]) if (gone !== name) all.delete(gone)
  for (const [one, { filter, ...options }] of all) {
    if (filter !== undefined && aliases.rewriteFilter)
      all.set(one, { ...options, filter: aliases.rewriteFilter(filter) })
  }
  for (const added of aliases.add) all.set(added, all.get(added) ?? {})
  const fence = fenceFor(name, spec.record)
  const marks = [
    ...workAliases(live, 'Renamed')
      .filter((mark) => mark.name !== name)
      .map((mark) => mark.alias),
    ...(fence === undefined ? [] : [newFence(fence, replicatesSegments)]),
    ...(name === oldName ? [] : [workAlias(oldName, 'Renamed')]),
    ...(settings.hidden === 'true' || settings.hidden === true ? [] : [workAlias(name, 'Unhide')]),
  ]
  return [
    removeAlias(index, alias),
    ...[...all].map(([one, aliasOptions]) => addAlias(index, one, aliasOptions)),
    ...marks.map((mark) => addWorkAlias(index, mark)),
  ]
}

/** Call it before the copy: `cloneSource` comes only after it. */
export async function assertServerCanKeep(
  { session, name }: SyncJob,
  live: LiveIndex,
): Promise<void> {
  const server = await session.connection.server()
  if (!server.serverless || live.index !== name) return
  const subject = `Keeping the old "${name}", which is an index and not an alias,`
  const fix =
    'Copy it yourself if you need it. Once a rebuild that loses nothing has run without --keep-old, the name is an alias, and old indexes can be kept.'
  throw unsupportedError(server, subject, 'the clone API', { feature: '_clone' }, fix)
}

/**
 * An index that has the name itself must be deleted in the swap, to free that name for the alias.
 * To keep its rows, it is cloned first, which is quick since a clone shares the segment files.
 */
async function cloneSource(job: SyncJob, source: Claim): Promise<Claim> {
  const index = nextIndexName(job, await readRelatedIndexes(job, job.name))
  // Until the swap marks it as kept, any clean-up may drop it.
  const alias = workAlias(job.name, 'Stray')
  const path = indexPath(source.index, `_clone${indexPath(index)}`)
  const response = await withReplicaSettings(job, { settings: { hidden: true } }, (settings) =>
    fetchBody<{ shards_acknowledged: boolean }>(
      job,
      { method: 'POST', path, body: { settings, aliases: { [alias]: { is_hidden: true } } } },
      { ...NO_TIMEOUT, retry: 'unsent' },
    ),
  )
  if (!response.shards_acknowledged) throw new RestartError('The copy to keep did not start.')
  return { index, alias }
}
