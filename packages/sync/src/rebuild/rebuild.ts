import type { Claim } from '../apply/claim.js'
import { countRows, refresh, search } from '../apply/shards.js'
import { readWriteMark } from '../apply/write-mark.js'
import { countOf } from '../count-of.js'
import { report, type Job } from '../job.js'
import type { Decision } from '../plan/decide.js'
import { syncFailed } from '../restart.js'
import { copyScript } from '../script/row-scripts.js'
import { assertAsPlanned } from './assert-as-planned.js'
import { awaitReplicas } from './await-replicas.js'
import { compareIds } from './compare-ids.js'
import { copyAll, copySizes, type Copy } from './copy.js'
import { Follower } from './follower.js'
import { swap, type Swap } from './swap.js'
import { createTarget } from './target.js'
import { flush, holdWrites } from './write-block.js'

/** A pass of this many milliseconds is short enough for the next to run with writes held. */
const SHORT_PASS = 300
const MOST_PASSES = 20
const MOST_BLOCKS = 3

type Ready = Pick<Swap, 'block' | 'writeMark'>

/** Copies the index to a new one while it is being written, and swaps that in. */
export async function rebuild(
  job: Job,
  source: Claim,
  decision: Decision,
  keepsOld: boolean,
): Promise<void> {
  const { draft, plan } = decision
  const { live, name } = draft.input
  const target = await createTarget(job, {
    name,
    mappings: draft.root.mappings,
    settings: draft.settings.settings,
    record: decision.rebuiltRecord,
    aliases: draft.aliases,
    isCopy: true,
  })
  const sizes = await copySizes(job, live, target, plan.rows ?? 0)
  const copy: Copy = {
    job,
    source,
    live,
    target,
    script: copyScript(decision),
    regroups: regroups(decision),
    ...sizes,
  }
  const follower = new Follower(copy)
  try {
    const ready = plan.blocksWrites
      ? await copyBlocked(copy, decision)
      : await copyLive(copy, decision, follower)
    await swap(job, {
      source,
      target,
      ...ready,
      keepsOld,
      check: (now) => assertAsPlanned(copy, now),
    })
  } finally {
    await follower.close()
  }
}

async function copyLive(copy: Copy, decision: Decision, follower: Follower): Promise<Ready> {
  const { job, source, target } = copy
  await follower.pass()
  await copyAll(copy, decision.plan.rows ?? 0)
  if (!(await settle(follower)) || (await mayCollapse(copy))) await compareIds(copy, follower.views)
  await awaitReplicas(job, source, target)
  for (let round = 0; round < MOST_BLOCKS; round++) {
    await flush(job, source)
    await catchUp(job, follower)
    const block = await holdWrites(job, source)
    await follower.pass()
    if (await follower.countsAgree()) return { block, writeMark: follower.writeMark }
    await block.lift()
    await compareIds(copy, follower.views)
  }
  throw syncFailed(
    job,
    'The new index keeps ending up with another number of rows than the old one.',
  )
}

/** A row that is deleted during a pass makes the counts differ until the next, so it tries a few. */
async function settle(follower: Follower): Promise<boolean> {
  for (let pass = 0; pass < 3; pass++) {
    await follower.pass()
    if (await follower.countsAgree()) return true
  }
  return false
}

/** Until a pass is short, or writes come so fast that the passes stop getting smaller. */
async function catchUp(job: Job, follower: Follower): Promise<void> {
  let previous = Infinity
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const started = performance.now()
    const rows = await follower.pass()
    report(job, 'catch-up', `caught up with ${countOf(rows, 'changed row')}`)
    if (performance.now() - started < SHORT_PASS || rows >= previous * 0.9) return
    previous = rows
  }
}

function regroups({ draft: { input, settings, rerouting } }: Decision): boolean {
  const [before, after] = [input.live.settings, settings.settings]
  const layout = ['number_of_shards', 'number_of_routing_shards', 'routing_partition_size']
  const isResharded = layout.some((key) => Number(before[key] ?? 1) !== Number(after[key] ?? 1))
  return before.number_of_shards !== '1' && (isResharded || rerouting !== undefined)
}

/** Two rows that become one could hide behind a row too many, so counts are not enough here. */
async function mayCollapse(copy: Copy): Promise<boolean> {
  const routed = { size: 1, query: { exists: { field: '_routing' } } }
  return copy.regroups && (await search(copy.job, copy.source.alias, routed)).hits.hits.length > 0
}

/** Without checkpoints nobody can tell what changed, so nothing may. */
async function copyBlocked(copy: Copy, { plan }: Decision): Promise<Ready> {
  const { job, source, target } = copy
  const block = await holdWrites(job, source)
  const writeMark = await readWriteMark(job, copy.live)
  await refresh(job, source.alias)
  await copyAll(copy, plan.rows ?? 0)
  const [rows, copied] = await Promise.all([
    countRows(job, source.alias),
    countRows(job, target.alias),
  ])
  if (rows !== copied)
    throw syncFailed(
      job,
      `The new index got ${copied} of ${countOf(rows, 'row')}. Rows with one id and different routing values would collapse into one.`,
    )
  await awaitReplicas(job, source, target)
  return { block, writeMark }
}
