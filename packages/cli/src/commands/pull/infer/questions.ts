import {
  allFields,
  entriesOf,
  flattenSettings,
  isJsonObject,
  isOff,
  resolveModel,
  type JsonObject,
  type Schema,
} from '@es-schema/schema'
import { keyCandidates } from './infer-keys.js'
import { holdsFields, mappedPaths } from './mapping-tree.js'
import type { Target } from './pulled-index.js'
import { typeChoices } from './type-choices.js'

/**
 * How finely the values of a field must be told apart: not at all (`text`), by how they are spelled
 * (`number`, `pattern`), or one by one (`value`, for an enum).
 */
type Detail = 'object' | 'text' | 'number' | 'pattern' | 'value'

/** What must be learned from the rows of one index. Fields go by their stored paths. */
export interface Questions {
  readonly details: ReadonlyMap<string, Detail>
  /** The names that the earlier schema requires, by the path of their object with its last dot. */
  readonly required: ReadonlyMap<string, readonly string[]>
  readonly keyCandidates: readonly string[]
  readonly computed: readonly string[]
  readonly dates: readonly string[]
  readonly hasSource: boolean
  /** The most rows that one search gives. */
  readonly window: number
}

export function questionsFor(target: Target, earlier: Schema): Questions {
  const { _source, runtime } = target.mappings
  const paths = mappedPaths(target.mappings)
  const details = new Map(
    paths.flatMap(([path, mapping]) => detailOf(mapping).map((detail) => [path, detail] as const)),
  )
  const required = new Map<string, string[]>()
  const model = earlier.models.find(({ indexName }) => indexName === target.name)
  for (const field of model ? allFields(resolveModel(earlier, model)) : []) {
    if (field.enum) details.set(field.storedPath, 'value')
    if (field.arity !== 'required' || field.origin !== 'source') continue
    const owner = field.storedPath.slice(0, -field.storedName.length)
    required.set(owner, [...(required.get(owner) ?? []), field.storedName])
  }
  return {
    details,
    required,
    keyCandidates: [...keyCandidates(target).keys()],
    computed: entriesOf(runtime).flatMap(([name, mapping]) =>
      typeChoices(mapping).length > 0 ? name : [],
    ),
    dates: paths.flatMap(([path, mapping]) =>
      typeChoices(mapping).includes('DateTime') ? path : [],
    ),
    hasSource: !(isJsonObject(_source) && isOff(_source, 'enabled')),
    window: Number(flattenSettings(target.settings).max_result_window ?? 10_000),
  }
}

function detailOf(mapping: JsonObject): Detail[] {
  if (holdsFields(mapping)) return ['object']
  const [type] = typeChoices(mapping)
  if (type === undefined || type === 'Vector') return []
  if (['Int', 'BigInt', 'Float'].includes(type)) return ['number']
  return [['DateTime', 'Boolean', 'GeoPoint', 'GeoShape'].includes(type) ? 'pattern' : 'text']
}
