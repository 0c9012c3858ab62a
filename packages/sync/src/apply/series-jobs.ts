import type { SeriesMember, SyncJob } from '../job/sync-job.js'
import { diffSchema } from '../plan/diff-schema.js'
import type { ModelPlan } from '../public-types.js'
import { pipelinesIn } from '../state/history.js'
import { recordOf, type LiveIndex } from '../state/live-index.js'
import { readStates } from '../state/read-state.js'
import { bestRecorded, isMapped, seriesOf } from '../state/rollover.js'

/** Replaces the job of each alias that rolls over by one for each of its indexes. */
export async function withSeriesJobs(
  jobs: readonly SyncJob[],
  isConnect: boolean,
): Promise<SyncJob[]> {
  const [first] = jobs
  if (!first) return []
  const stateOf = await readStates(
    first,
    jobs.map(({ name }) => name),
  )
  return jobs.flatMap((job) => {
    const series = job.model.declared.external ? undefined : seriesOf(job.name, stateOf(job.name))
    if (!series) return job
    return membersOf(job, series, isConnect).map((member) => ({
      ...job,
      member,
      isDiscovered: true,
    }))
  })
}

/** For the indexes that a rollover has made since `synced`, perhaps from the earlier template. */
export async function rolledOverSince(
  jobs: readonly SyncJob[],
  synced: readonly SyncJob[],
  isConnect: boolean,
): Promise<SyncJob[]> {
  const known = new Set(synced.map(({ member }) => member?.index))
  return (await withSeriesJobs(jobs, isConnect)).flatMap(({ member, ...job }) =>
    member && !known.has(member.index) ? { ...job, member: { ...member, isLead: false } } : [],
  )
}

/** A series can have hundreds of indexes, so the earlier ones are listed only with something to say. */
export function isWorthListing(job: SyncJob | undefined, { action, warnings }: ModelPlan): boolean {
  return job?.member?.isLead !== false || action !== 'none' || warnings.length > 0
}

/**
 * An index that only a rebuild could make fit refuses the whole sync, as when the schema changes a
 * type. But if another index of the series fits, the schema is right and this one is odd, as when
 * a rollover left its mapping to the first rows. Connecting then passes over it. So does `push`, if
 * es-schema has synced the one that fits and never this one.
 */
function membersOf(job: SyncJob, series: readonly LiveIndex[], isConnect: boolean): SeriesMember[] {
  const historic = bestRecorded(series)
  const differences = new Map(
    series.map((live) => [live, rebuildPaths(job, live, historic, isConnect)]),
  )
  const fitting = series.filter((live) => isMapped(live) && differences.get(live)?.length === 0)
  const misfitOf = (live: LiveIndex) => {
    const paths = differences.get(live) ?? []
    const isOdd = isConnect ? fitting.length > 0 : !recordOf(live) && fitting.some(recordOf)
    return paths.length > 0 && isOdd
      ? misfitWarning(job, live, paths, live === series[0])
      : undefined
  }
  const lead = series.find((live) => misfitOf(live) === undefined)
  return series.map((live) => ({
    alias: job.name,
    index: live.index,
    isLead: live === lead,
    misfit: misfitOf(live),
    historyIndex: live === historic ? undefined : historic?.index,
  }))
}

function rebuildPaths(
  { model, name, session, settings }: SyncJob,
  live: LiveIndex,
  historic: LiveIndex | undefined,
  keepsRemoved: boolean,
): string[] {
  const ownHistory = keepsRemoved && historic && historic !== live ? recordOf(historic) : undefined
  const { prefix } = session.settings
  const input = { model, prefix, name, live, keepsRemoved, ownHistory, mode: settings.mode }
  const ownPipelines = pipelinesIn(historic && recordOf(historic))
  const { changes } = diffSchema({ ...input, ownPipelines, now: Date.now() })
  return changes.filter((change) => change.class !== 'in-place').map(({ path }) => path)
}

function misfitWarning(
  { model, name, session }: SyncJob,
  { index }: LiveIndex,
  paths: readonly string[],
  isWriteIndex: boolean,
): string {
  // A language alone has dozens of analysis blocks.
  const parts = new Set(paths.map((path) => (path.startsWith('analysis.') ? 'analysis' : path)))
  const named = [...parts].map((part) => `\`${part}\``).join(', ')
  const push = `es-schema push --model ${model.name} --index ${index.slice(session.settings.prefix.length)}`
  const first = isWriteIndex ? `declare @@template, push, and roll "${name}" over. Then ` : ''
  return `"${index}" differs from the schema in ${named}, which cannot be changed in place. To mend that, ${first}run \`${push}\`.`
}
