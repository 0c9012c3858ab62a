import { isEsError, type Change, type ModelPlan } from '@es-schema/core'
import { unnumbered } from '@es-schema/schema'
import type { SyncContext, SyncJob } from '../job/sync-job.js'
import {
  desiredPipelines,
  diffPipeline,
  diffRemovedPipelines,
  ownIndexes,
  type DesiredPipeline,
  type PipelineStep,
} from '../plan/diff-pipelines.js'
import { checkPipeline, readPipelines, readPipelineUses } from '../requests/ingest-pipeline.js'

/** Whether the jobs cover the whole schema, and not only some of its models. */
export function coversSchema({ session }: SyncContext, jobs: readonly SyncJob[]): boolean {
  return session.models.every((model) => jobs.some((job) => job.model === model))
}

/** The pipelines that the jobs' models use, or for the whole schema all that it declares. */
export function pipelinesFor(context: SyncContext, jobs?: readonly SyncJob[]): DesiredPipeline[] {
  const { models, settings } = context.session
  const all = desiredPipelines(models, settings.prefix)
  if (!jobs || coversSchema(context, jobs)) return all
  return all.filter(({ users }) => jobs.some(({ model }) => users.includes(model)))
}

/** Compares pipelines with the server's. It throws if the server could not run one of them. */
export async function planPipelines(
  context: SyncContext,
  desired: readonly DesiredPipeline[],
  keepsLater: boolean,
): Promise<PipelineStep[]> {
  if (desired.length === 0) return []
  const live = await readPipelines(
    context,
    desired.map(({ name }) => name),
  )
  const steps = desired.map((one) => diffPipeline(one, live, keepsLater))
  for (const { name, change, write } of steps)
    if (change && write) await checkPipeline(context, name, write.body)
  return steps
}

/** A path for each pipeline of the job's model that the server lacks or has in another form. */
export async function pipelineDrift(job: SyncJob): Promise<string[]> {
  const used = pipelinesFor(job).filter(({ users }) => users.includes(job.model))
  if (used.length === 0) return []
  const live = await readPipelines(
    job,
    used.map(({ name }) => name),
  )
  const changes = changesIn(used.map((one) => diffPipeline(one, live, false)))
  return changes.map(({ path }) => `pipelines.${path}`)
}

/**
 * The steps for the schema's earlier pipelines that are not among `desired`. `plans` are still to be
 * applied, and may take a default pipeline off an index.
 */
export async function planRemovals(
  context: SyncContext,
  desired: readonly DesiredPipeline[],
  plans: readonly ModelPlan[] = [],
): Promise<PipelineStep[]> {
  const { session } = context
  const indexes = ownIndexes(session.models, session.settings.prefix)
  // Most schemas never had a pipeline, and must not need the privilege or the API.
  const live = await readPipelines(context, [`${session.settings.prefix}*`]).catch((error) => {
    if (isEsError(error) && ['AUTH', 'SERVER', 'UNSUPPORTED'].includes(error.code)) return []
    throw error
  })
  const others = live.filter(({ name }) => !desired.some((one) => one.name === name))
  const removed = others.filter(({ record }) => record?.of.some((one) => indexes.includes(one)))
  if (removed.length === 0) return []

  const losesDefault = (index: string) =>
    plans.some(
      (plan) =>
        [index, unnumbered(index)].includes(plan.index) &&
        plan.changes.some(({ path }) => path === 'settings.default_pipeline'),
    )
  const inUse = (await readPipelineUses(context)).flatMap((use) => [
    losesDefault(use.index) ? [] : (use.default ?? []),
    use.final ?? [],
  ])
  const staying = [...desired, ...others.filter((one) => !removed.includes(one))]
  return diffRemovedPipelines(removed, staying, indexes, inUse.flat())
}

export function changesIn(steps: readonly PipelineStep[]): Change[] {
  return steps.flatMap(({ change }) => change ?? [])
}
