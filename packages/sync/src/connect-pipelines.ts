import { isEsError } from '@es-schema/core'
import type { SyncContext, SyncJob } from './job/sync-job.js'
import { desiredPipelines, diffPipeline } from './plan/diff-pipelines.js'
import { readPipelines } from './requests/ingest-pipeline.js'
import { ingestOf } from './state/live-index.js'
import type { NameState } from './state/name-state.js'

/**
 * Whether connecting has work to do on the schema's pipelines, by one request. A user who may not
 * read them connects all the same, unless one of the `pending` indexes is about to get one as its
 * default: were it missing, every write to that index would fail.
 */
export async function pipelinesNeedSync(
  context: SyncContext,
  pending: readonly SyncJob[],
  stateOf: (name: string) => NameState,
): Promise<boolean> {
  const { models, settings, events } = context.session
  const { mode } = context.settings
  const desired = desiredPipelines(models, settings.prefix)
  const getsPipeline = ({ model: { declared }, name }: SyncJob) => {
    const { live } = stateOf(name)
    const present = live && ingestOf(live)?.default
    return declared.pipeline !== undefined && present !== settings.prefix + declared.pipeline
  }
  try {
    const live = await readPipelines(
      context,
      desired.map(({ name }) => name),
    )
    const steps = desired.map((one) => diffPipeline(one, live, mode !== 'recreate'))
    for (const { warning } of steps) if (warning) events.warn(warning)
    return steps.some(({ change, write }) => change ?? (write && mode !== 'verify'))
  } catch (error) {
    const isForbidden = isEsError(error, 'AUTH') && error.meta.status === 403
    if (!isForbidden || (mode !== 'verify' && pending.some(getsPipeline))) throw error
    events.warn(
      'This user may not read ingest pipelines, so those of the schema are neither checked nor changed. Grant "read_pipeline" to have them checked.',
    )
    return false
  }
}
