import { isEsError, type Plan } from '@es-schema/core'
import { reportStep, warn, type SyncContext, type SyncJob } from '../job/sync-job.js'
import type { DesiredPipeline, PipelineStep } from '../plan/diff-pipelines.js'
import { assertPipelinesAllowed, driftError, planOf, type SyncIntent } from '../plan/refusal.js'
import { deletePipeline, putPipeline } from '../requests/ingest-pipeline.js'
import { dropModels } from './drop.js'
import { driftOfModels, planModels } from './plan-models.js'
import {
  changesIn,
  coversSchema,
  pipelinesFor,
  planPipelines,
  planRemovals,
} from './plan-pipelines.js'
import { prepareModels, syncModels } from './sync-models.js'

/** The indexes and the ingest pipelines that one sync covers. */
export interface SchemaJob {
  readonly context: SyncContext
  readonly jobs: readonly SyncJob[]
  readonly pipelines: readonly DesiredPipeline[]
}

export async function planSchema(context: SyncContext, jobs: readonly SyncJob[]): Promise<Plan> {
  const desired = pipelinesFor(context, jobs)
  const steps = await planPipelines(context, desired, false)
  const { models } = await planModels(jobs)
  const removals = coversSchema(context, jobs) ? await planRemovals(context, desired, models) : []
  return planOf(models, changesIn([...steps, ...removals]))
}

export async function verifySchema({ context, jobs, pipelines }: SchemaJob): Promise<void> {
  const steps = await planPipelines(context, pipelines, true)
  const plan = planOf(await driftOfModels(jobs), changesIn(steps))
  if (plan.hasChanges) throw driftError(plan)
}

/** The part of a background sync that connecting waits for. It gives the jobs that remain. */
export async function prepareSchema(job: SchemaJob, intent: SyncIntent): Promise<SyncJob[]> {
  await applySteps(job.context, (await allowedSteps(job, intent)).filter(isNew))
  return prepareModels(job.jobs, intent)
}

/**
 * What connecting does during a framework's build: it creates what is missing, and leaves every
 * other change to the deployed program. Calls are fitted to the indexes as they are.
 */
export async function prepareForBuild(job: SchemaJob, intent: SyncIntent): Promise<void> {
  for (const unfinished of await prepareSchema(job, intent)) {
    warn(
      unfinished,
      `"${unfinished.name}" differs from the schema, and a build only adds fields to it. The rest is left to \`es-schema push\`, or to the program when it starts.`,
    )
  }
}

/**
 * A new pipeline is written before the indexes change, since they may name it. A changed one is
 * written as soon as its models' indexes have changed, since it may fill a field that is new.
 */
export async function syncSchema(job: SchemaJob, intent: SyncIntent): Promise<Plan> {
  const { context, jobs, pipelines } = job
  const steps = await allowedSteps(job, intent)
  const waiting = new Set(steps)
  const applyIf = (isDue: (step: PipelineStep) => boolean) =>
    applySteps(
      context,
      [...waiting].filter((step) => isDue(step) && waiting.delete(step)),
    )
  const { models } = await syncModels(jobs, intent, {
    ...(steps.some(isNew) && { before: () => applyIf(isNew) }),
    after: ({ model }, remaining) =>
      applyIf(
        ({ users = [] }) =>
          users.includes(model) && !remaining.some((other) => users.includes(other.model)),
      ),
  })
  await applyIf(() => true)
  const removes = intent.by === 'push' && coversSchema(context, jobs)
  const removals = removes ? await applySteps(context, await planRemovals(context, pipelines)) : []
  return planOf(models, changesIn([...steps, ...removals]))
}

/** Drops the indexes, and with the whole schema those of its pipelines that nothing else uses. */
export async function dropSchema(
  context: SyncContext,
  jobs: readonly SyncJob[],
  isWhole: boolean,
): Promise<string[]> {
  const dropped = await dropModels(jobs)
  if (isWhole && pipelinesFor(context).length > 0)
    await applySteps(context, await planRemovals(context, []))
  return dropped
}

async function allowedSteps({ context, pipelines }: SchemaJob, { by }: SyncIntent) {
  const steps = await planPipelines(context, pipelines, by === 'smooth')
  assertPipelinesAllowed(changesIn(steps))
  return steps
}

function isNew({ change }: PipelineStep): boolean {
  return change?.operation === 'add'
}

/** Gives the steps that were taken. */
async function applySteps(context: SyncContext, steps: readonly PipelineStep[]) {
  const taken: PipelineStep[] = []
  for (const step of steps) {
    const { name, change, write, users = [] } = step
    if (write) {
      await putPipeline(context, write).catch((error: unknown) => {
        // The pipeline is right as it is, so its record is not worth failing for.
        if (change || !isEsError(error, 'AUTH')) throw error
      })
    } else if (!change || !(await deletePipeline(context, name))) continue
    taken.push(step)
    const [model] = [...users, ...context.session.models]
    if (change && model) {
      const [event, verb] = write ? (['update', 'wrote'] as const) : (['drop', 'deleted'] as const)
      reportStep({ ...context, model, name }, event, `${verb} the pipeline`)
    }
  }
  return taken
}
