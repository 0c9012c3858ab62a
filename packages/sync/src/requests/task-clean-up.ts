import { send, type SyncJob } from '../job/sync-job.js'
import { workAliasPrefix } from '../state/work-alias.js'
import { deleteTaskResult, listTasks, TASK_RESULTS } from './task.js'

interface ResultsResponse {
  readonly hits?: { hits: { _id: string; _source: { task: { description: string } } }[] }
}

/**
 * Cancels the tasks of attempts that were cut off, and deletes their results. `fenced` are their
 * owner aliases. Those are gone, so the tasks can write nothing, and a failure here does not matter.
 */
export async function cleanUpTasks(job: SyncJob, fenced: readonly string[]): Promise<void> {
  if (fenced.length === 0) return
  try {
    const tasks = await listTasks(job, {})
    if (!tasks) return
    for (const { node, id, description } of tasks) {
      if (!description?.includes(`[${workAliasPrefix(job.name)}`)) continue
      const path = `/_tasks/${encodeURIComponent(`${node}:${id}`)}/_cancel`
      const request = { method: 'POST', path, query: { wait_for_completion: true } } as const
      await send(job, request, { retry: 'never' }).catch(() => {})
    }
    for (const task of await findResults(job, fenced)) await deleteTaskResult(job, task)
  } catch {
    // See above.
  }
}

async function findResults(job: SyncJob, aliases: readonly string[]): Promise<string[]> {
  await send(job, { method: 'POST', path: `${TASK_RESULTS}/_refresh` })
  const should = aliases.map((alias) => ({ match_phrase: { 'task.description': alias } }))
  const body = { size: 1000, _source: ['task.description'], query: { bool: { should } } }
  const request = { method: 'POST', path: `${TASK_RESULTS}/_search`, body } as const
  const { hits } = (await send<ResultsResponse>(job, request)).body
  return (hits?.hits ?? [])
    .filter(({ _source }) => aliases.some((one) => _source.task.description.includes(`[${one}]`)))
    .map(({ _id }) => _id)
}
