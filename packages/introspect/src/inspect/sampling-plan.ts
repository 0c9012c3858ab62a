import {
  allFields,
  entriesOf,
  FIELD_TYPES,
  flattenSettings,
  lacksSource,
  mappingFamily,
  mappingType,
  resolveModel,
  type JsonObject,
  type Schema,
  type ValueKind,
} from '@es-schema/schema'
import { keyCandidates } from '../infer/infer-keys.js'
import { holdsFields, mappedPaths } from '../infer/mapping-tree.js'
import { typeChoices } from '../infer/type-choices.js'
import type { SourceIndex } from '../pulled-index.js'

/**
 * How finely the sampling script tells a field's values apart: not at all (`text`), by their form
 * (`number`, `pattern`), or value by value (`value`, for an enum). It descends into an `object`.
 */
type SamplingDetail = 'object' | 'text' | 'number' | 'pattern' | 'value'

const DETAILS: Record<ValueKind, SamplingDetail | undefined> = {
  text: 'text',
  ip: 'text',
  completion: 'text',
  bytes: 'text',
  json: 'text',
  enum: 'value',
  number: 'number',
  boolean: 'pattern',
  date: 'pattern',
  geoPoint: 'pattern',
  geoShape: 'pattern',
  object: 'object',
  vector: undefined,
  query: undefined,
}

/** What to look for in the rows of one index. Fields are named by their stored paths. */
export interface SamplingPlan {
  readonly details: ReadonlyMap<string, SamplingDetail>
  /**
   * The required fields of the existing model, by the path of the object that has them: `author.`,
   * or the empty string at the top.
   */
  readonly required: ReadonlyMap<string, readonly string[]>
  readonly keyCandidates: readonly string[]
  readonly computed: readonly string[]
  readonly dates: readonly string[]
  readonly hasSource: boolean
  /** The primaries, where replicas can lag behind a refresh. */
  readonly preference: string | undefined
  /** The most rows that one search may return. */
  readonly maxResultWindow: number
}

export function planSampling(source: SourceIndex, existing: Schema): SamplingPlan {
  const { runtime } = source.mappings
  const paths = mappedPaths(source.mappings)
  const details = new Map(
    paths.flatMap(([path, mapping]) => detailOf(mapping).map((detail) => [path, detail] as const)),
  )
  const required = new Map<string, string[]>()
  const model = existing.models.find(({ indexName }) => indexName === source.name)
  for (const field of model ? allFields(resolveModel(existing, model)) : []) {
    if (field.enum) details.set(field.storedPath, 'value')
    if (field.arity !== 'required' || field.origin !== 'source') continue
    const owner = field.storedPath.slice(0, -field.storedName.length)
    required.set(owner, [...(required.get(owner) ?? []), field.storedName])
  }
  return {
    details,
    required,
    keyCandidates: [...keyCandidates(source).keys()],
    computed: entriesOf(runtime).flatMap(([name, mapping]) =>
      typeChoices(mapping).length > 0 ? name : [],
    ),
    dates: paths.flatMap(([path, mapping]) =>
      mappingFamily(mappingType(mapping)) === 'date' ? path : [],
    ),
    hasSource: !lacksSource(source.mappings, flattenSettings(source.settings)),
    preference:
      flattenSettings(source.settings)['replication.type'] === 'SEGMENT' ? '_primary' : undefined,
    maxResultWindow: Number(flattenSettings(source.settings).max_result_window ?? 10_000),
  }
}

function detailOf(mapping: JsonObject): SamplingDetail[] {
  if (holdsFields(mapping)) return ['object']
  const [type] = typeChoices(mapping)
  const detail = type && DETAILS[FIELD_TYPES[type].traits.kind]
  return detail ? [detail] : []
}
