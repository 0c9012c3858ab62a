import { invalid } from '@es-schema/core'
import { warn, type SyncJob } from '../job/sync-job.js'
import { furtherIndexes, matchesPattern } from '../plan/further-indexes.js'
import { listIndexes } from '../state/list-indexes.js'

/**
 * Adds to the job of each model's own index one for every index that the model made through
 * `withIndex`. A `pattern` keeps those that match it, and also takes in the doubtful ones.
 */
export async function withFurtherJobs(
  jobs: readonly SyncJob[],
  pattern: string | undefined,
): Promise<SyncJob[]> {
  const [first] = jobs
  if (!first) return []
  const { models, settings } = first.session
  const listed = await listIndexes(first)
  const all = jobs.flatMap((job) => {
    if (job.model.declared.external) return job
    const { certain, doubtful, templated } = furtherIndexes(
      job.model,
      { models, prefix: settings.prefix },
      listed,
    )
    if (pattern === undefined && doubtful.length > 0) warn(job, doubtWarning(doubtful))
    const names = pattern === undefined ? certain : [...certain, ...doubtful, ...templated]
    return [job, ...names.map((name) => ({ ...job, name, isDiscovered: true }))]
  })
  if (pattern === undefined) return all
  const matching = all.filter(({ name }) => matchesPattern(pattern, name))
  if (matching.length === 0)
    throw invalid(
      'index',
      `"${pattern}" matches no index that es-schema made for the models. Name any other index in full.`,
    )
  const shared = matching.find(
    ({ name }, position) => matching.findIndex((one) => one.name === name) < position,
  )
  if (shared) throw invalid('index', `"${shared.name}" may belong to several models. Name one.`)
  return matching
}

function doubtWarning(names: readonly string[]): string {
  const some = names.slice(0, 5).map((name) => `"${name}"`)
  const more = names.length > some.length ? ` and ${names.length - some.length} more` : ''
  return `Left out: ${some.join(', ')}${more}. An earlier es-schema made them from this definition, but perhaps for another model or prefix. If they are this model's, push once with --model and --index, which takes a pattern.`
}
