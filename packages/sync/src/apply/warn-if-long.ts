import { formatCount } from '@es-schema/schema'
import { warn, type SyncJob } from '../job/sync-job.js'
import type { Decision } from '../plan/decide.js'
import { readStoreBytes } from '../requests/shard-stats.js'

/** From about any of these, a rebuild takes longer than a process is expected to take to start. */
const LONG = { rows: 100_000, bytes: 200_000_000, seconds: 5 }

/** Warns before a connect starts a long rebuild. */
export async function warnIfLong(job: SyncJob, { plan, diff }: Decision): Promise<void> {
  const { rows = 0 } = plan
  const isLong =
    rows >= LONG.rows ||
    rows / (job.settings.rate ?? Infinity) >= LONG.seconds ||
    ((await readStoreBytes(job, diff.input.live.index)) ?? 0) >= LONG.bytes
  if (!isLong) return
  const effect = job.settings.background
    ? 'It starts again if this process ends first.'
    : 'Calls wait for it, and it starts again if this process ends first.'
  warn(
    job,
    `Connecting starts a rebuild of ${formatCount(rows, 'row')}, which may take a while. ${effect} For an index of this size, use sync: 'verify', and run \`es-schema push\` in the deploy.`,
  )
}
