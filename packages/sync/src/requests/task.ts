import {
  pause,
  serverError,
  serverReason,
  type EsRequest,
  type ServerErrorBody,
} from '@es-schema/core'
import { RestartError, syncFailed } from '../job/restart.js'
import { fetchBody, NO_TIMEOUT, send, type SyncJob } from '../job/sync-job.js'
import { UNPLANNED_FINDING_PREFIX } from '../scripts/row-scripts.js'

interface Counts {
  readonly created?: number
  readonly updated?: number
  readonly noops?: number
  readonly version_conflicts?: number
}

/** The result of a `_reindex` or an `_update_by_query`. */
export interface TaskResult extends Counts {
  readonly total?: number
  readonly error?: ServerErrorBody
  readonly failures?: readonly {
    readonly id?: string
    readonly status?: number
    readonly cause?: ServerErrorBody
    readonly reason?: ServerErrorBody
  }[]
  readonly timed_out?: boolean
  readonly canceled?: string
}

interface TaskState {
  readonly completed: boolean
  readonly task: { readonly status?: Counts & { readonly slices?: readonly unknown[] } }
  readonly response?: TaskResult
  readonly error?: ServerErrorBody
}

interface TaskList {
  readonly tasks?: readonly { node: string; id: number; description?: string; status?: Counts }[]
}

const ACTIONS = '*reindex,*update/byquery'
const MAX_POLL_MS = 1000
export const TASK_RESULTS = '/.tasks'

/**
 * Runs a `_reindex` or `_update_by_query` in one request. It is never retried, since a request
 * whose response was lost may still be running.
 */
export async function runAndWait(
  job: SyncJob,
  request: EsRequest,
  timeout = NO_TIMEOUT.timeout,
): Promise<TaskResult> {
  const options = { timeout, retry: 'unsent', allow: [400, 409] } as const
  return checkTaskResult(job, await fetchBody<TaskResult>(job, request, options))
}

/**
 * Runs the request as a background task and polls its progress, or as `runAndWait` if this user may
 * not read tasks.
 */
export async function runTask(
  job: SyncJob,
  request: EsRequest,
  onProgress: (done: number) => void,
): Promise<TaskResult> {
  if (!(await canReadTasks(job))) return runAndWait(job, request)
  const query = { ...request.query, wait_for_completion: false }
  const { task } = await fetchBody<{ task: string }>(
    job,
    { ...request, query },
    { retry: 'unsent' },
  )
  const started = performance.now()
  for (;;) {
    // Waiting for the next poll adds at most a thirtieth to a task's time.
    await pause(Math.min(10 + (performance.now() - started) / 30, MAX_POLL_MS), job.signal)
    const state = await fetchBody<TaskState>(job, {
      method: 'GET',
      path: `/_tasks/${encodeURIComponent(task)}`,
    })
    if (state.completed) {
      await deleteTaskResult(job, task)
      return checkTaskResult(job, state.response ?? { error: state.error ?? {} })
    }
    // A task counts the rows of a slice only once that slice has ended.
    const slices = state.task.status?.slices && (await listTasks(job, { parent_task_id: task }))
    const all = [state.task, ...(slices ?? [])]
    onProgress(all.reduce((sum, { status = {} }) => sum + rowsDone(status), 0))
  }
}

/** Serverless has no task list. Its tasks take the same privilege as its version. */
async function canReadTasks(job: SyncJob): Promise<boolean> {
  const { serverless, version } = await job.session.connection.server()
  return serverless ? version !== '' : (await listTasks(job, {})) !== undefined
}

/**
 * The server keeps a background task's result until someone deletes it. Where security hides that
 * index from this user, the result stays.
 */
export async function deleteTaskResult(job: SyncJob, task: string): Promise<void> {
  const request = {
    method: 'DELETE',
    path: `${TASK_RESULTS}/_doc/${encodeURIComponent(task)}`,
  } as const
  await send(job, request, { retry: 'unsent' }).catch(() => {})
}

export async function listTasks(
  job: SyncJob,
  filter: { parent_task_id?: string },
): Promise<TaskList['tasks']> {
  const query = { actions: ACTIONS, detailed: true, group_by: 'none', ...filter }
  const { status, body } = await send<TaskList>(
    job,
    { method: 'GET', path: '/_tasks', query },
    { allow: [403, 410] },
  )
  return status === 200 ? (body.tasks ?? []) : undefined
}

function rowsDone({ created = 0, updated = 0, noops = 0, version_conflicts = 0 }: Counts): number {
  return created + updated + noops + version_conflicts
}

/** A task that has ended may still have failed, wholly or for one row. */
function checkTaskResult(job: SyncJob, result: TaskResult): TaskResult {
  const [failure] = result.failures ?? []
  const error = result.error ?? failure?.cause ?? failure?.reason
  if (error) throw taskError(job, error, failure?.id)
  if (result.timed_out || result.canceled !== undefined || rowsDone(result) !== result.total)
    throw new RestartError('A task on the server ended before its last row.')
  return result
}

function taskError(job: SyncJob, error: ServerErrorBody, id: string | undefined): Error {
  const { type = '' } = error
  const reason = serverReason(error)
  const row = id === undefined ? '' : ` at row ${JSON.stringify(id)}`
  // A row written after the scan has a finding that the plan did not allow for. The next attempt
  // scans again, counts that row, and refuses with the fix.
  if (reason.includes(UNPLANNED_FINDING_PREFIX))
    return new RestartError(`${reason.slice(reason.indexOf(UNPLANNED_FINDING_PREFIX))}.`)
  if (type === 'security_exception') return serverError(403, error)
  if (type === 'version_conflict_engine_exception') return duplicateIdError(job, id ?? '')
  return /parsing|illegal_argument|strict_dynamic|script|routing_missing|cluster_block|validation/.test(
    type,
  )
    ? syncFailed(job, `The server refused${row}: ${reason}`)
    : new RestartError(`A task on the server failed${row}: ${reason}`)
}

export function duplicateIdError(job: SyncJob, id: string): Error {
  const problem = `Several rows have the id ${JSON.stringify(id)}, with different routing values, and the new index would hold only one of them.`
  return syncFailed(
    job,
    `${problem} Delete all but one, or leave the shards and the routing as they are.`,
  )
}
