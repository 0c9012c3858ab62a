import { indexPath, type QueryParameters } from '@es-schema/core'
import { flattenSettings, formatBytes, type JsonObject } from '@es-schema/schema'
import { syncFailed } from '../job/restart.js'
import { send, type SyncJob } from '../job/sync-job.js'

const DISK = 'cluster.routing.allocation.disk'
const BYTE_UNITS = ['b', 'kb', 'mb', 'gb', 'tb', 'pb']

interface IndexStats {
  readonly _all?: {
    readonly total?: {
      readonly store?: { readonly size_in_bytes: number }
      readonly docs?: { readonly count: number; readonly deleted: number }
    }
  }
}

interface NodeStats {
  readonly nodes?: Record<
    string,
    { readonly fs: { readonly total: { total_in_bytes: number; available_in_bytes: number } } }
  >
}

type ClusterSettings = Partial<Record<'defaults' | 'persistent' | 'transient', JsonObject>>

/**
 * Fails if a second copy of the index would fill the disks, or take them to the flood stage, at which
 * the server blocks writes to every index on them. It passes where the figures cannot be read.
 */
export async function assertRoomForCopy(job: SyncJob, index: string): Promise<void> {
  const [stats, disks, cluster] = await Promise.all([
    readIfAllowed<IndexStats>(job, indexPath(index, '_stats/store,docs'), {}),
    readIfAllowed<NodeStats>(job, '/_nodes/data:true/stats/fs', {
      filter_path: 'nodes.*.fs.total',
    }),
    readIfAllowed<ClusterSettings>(job, '/_cluster/settings', {
      include_defaults: true,
      filter_path: `*.${DISK}`,
    }),
  ])
  const { store, docs } = stats?._all?.total ?? {}
  if (!store || !docs?.count || !disks?.nodes) return
  const layers = [cluster?.defaults, cluster?.persistent, cluster?.transient]
  const settings = Object.fromEntries(
    layers.flatMap((layer) => Object.entries(flattenSettings(layer ?? {}))),
  )
  const needed = Math.round((store.size_in_bytes * docs.count) / (docs.count + docs.deleted))
  const room = Object.values(disks.nodes).reduce((sum, { fs: { total } }) => {
    const reserve = floodReserve(settings, total.total_in_bytes)
    return sum + Math.max(0, total.available_in_bytes - reserve)
  }, 0)
  if (needed <= room) return
  throw syncFailed(
    job,
    `A rebuild needs about ${formatBytes(needed)} of disk for a second copy, and the data nodes have ${formatBytes(Math.floor(room))} left before they block writes. Free some space, for instance with \`es-schema prune\`, or add more.`,
  )
}

/** The free bytes below which a disk is at the flood stage. That is set as a share, or as a size. */
function floodReserve(settings: JsonObject, diskBytes: number): number {
  const stage = settings[`${DISK}.watermark.flood_stage`]
  if (settings[`${DISK}.threshold_enabled`] === 'false' || typeof stage !== 'string') return 0
  const size = bytesOf(stage)
  if (size !== undefined) return size
  const share = parseFloat(stage) / (stage.endsWith('%') ? 100 : 1)
  const headroom = bytesOf(settings[`${DISK}.watermark.flood_stage.max_headroom`])
  return Math.min((1 - share) * diskBytes, headroom ?? Infinity)
}

function bytesOf(setting: unknown): number | undefined {
  const match = typeof setting === 'string' ? /^([\d.]+) ?([kmgtp]b?|b)$/i.exec(setting) : null
  const [, amount, unit] = match ?? []
  if (unit === undefined) return undefined
  return Number(amount) * 1024 ** BYTE_UNITS.findIndex((one) => one.startsWith(unit.toLowerCase()))
}

/** A managed service may refuse these requests, with any of several statuses. */
async function readIfAllowed<Body>(
  job: SyncJob,
  path: string,
  query: QueryParameters,
): Promise<Body | undefined> {
  const options = { allow: [400, 401, 403, 404, 405, 410] }
  const { status, body } = await send<Body>(job, { method: 'GET', path, query }, options)
  return status === 200 ? body : undefined
}
