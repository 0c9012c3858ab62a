import { reachedFrom, type JsonObject, type ResolvedModel } from '@es-schema/schema'
import type { Definition } from '../state/definition.js'
import { ingestOf, type LiveIndex } from '../state/live-index.js'
import type { DetectedChange } from './detected-change.js'
import type { StructureInput } from './diff-structure.js'

export interface PipelineInput extends StructureInput {
  readonly prefix: string
  /** For an index that a template may have made: the default pipelines that the model has had. */
  readonly ownPipelines?: readonly string[]
}

/**
 * The setting, if the index has its default pipeline from the model's own template. No record says
 * so, but it is ours to replace, and for a push to remove.
 */
export function inheritedPipeline(
  { prefix, live, ownPipelines = [], keepsRemoved }: PipelineInput,
  { pipeline }: Definition,
): JsonObject {
  const name = ownPipelines.find((one) => prefix + one === ingestOf(live)?.default)
  const stays = name === undefined || (keepsRemoved && pipeline === undefined)
  return stays ? {} : { default_pipeline: prefix + name }
}

/**
 * An index has one default pipeline, so `@@pipeline` would switch off one that someone else gave it.
 * That is refused, unless the schema's pipeline calls the other. `applied` are the recorded settings.
 */
export function diffDefaultPipeline(
  { model, prefix, live }: { model: ResolvedModel; prefix: string; live: LiveIndex },
  { pipeline }: Definition,
  applied: JsonObject,
): DetectedChange[] {
  const theirs = ingestOf(live)?.default
  if (pipeline === undefined || theirs === undefined || 'default_pipeline' in applied) return []
  const isDeclared = model.pipelines.some(({ name }) => prefix + name === theirs)
  if (isDeclared || reachedFrom(model.pipelines, [pipeline]).has(theirs)) return []
  return [
    {
      path: 'settings.default_pipeline',
      operation: 'change',
      class: 'impossible',
      reason: `"${theirs}" is someone else's, and would no longer run`,
      fix: `Call it from ${pipeline} with { pipeline: { name: "${theirs}" } }, or set index.default_pipeline to null first.`,
    },
  ]
}
