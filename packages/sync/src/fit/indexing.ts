import {
  ANALYSIS_REFERENCES,
  canonicalJson,
  entriesOf,
  IMPLICIT_ANALYZERS,
  own,
  type JsonObject,
  type ResolvedField,
} from '@es-schema/schema'
import { descendants, toTree } from '../plan/mapping-tree.js'
import type { StoredMoves } from '../state/history.js'

const NARROW_FLOATS = ['float', 'half_float', 'scaled_float']

/** How a definition turns values into what queries compare, which a field's type does not say. */
export class Indexing {
  readonly #settings: JsonObject
  /** For each `copy_to` target, the fields that are copied into it, by their paths in the index. */
  readonly #copies = new Map<unknown, string[]>()

  /** `settings` are flat, with `analysis.*`. `moves` are the renames since this definition. */
  constructor(
    { mappings, settings }: { mappings: JsonObject; settings: JsonObject },
    moves: StoredMoves = {},
  ) {
    this.#settings = settings
    for (const [path, { params }] of descendants(toTree(mappings))) {
      for (const target of [params.copy_to ?? []].flat())
        this.#copies.set(
          target,
          [...(this.#copies.get(target) ?? []), own(moves, path) ?? path].sort(),
        )
    }
  }

  /** Equal for two fields whose exact filters, order and groups treat the same values alike. */
  ofWholeValues({ exact, storedPath }: ResolvedField): string {
    const { normalizer, null_value, type } = exact?.mapping ?? {}
    return canonicalJson([
      this.#block('normalizer', normalizer),
      null_value ?? null,
      NARROW_FLOATS.find((narrow) => narrow === type) ?? null,
      this.#copies.get(storedPath) ?? [],
    ])
  }

  /** Equal for two fields that cut the same text into the same words, in these sub-fields too. */
  ofWords({ mapping, storedPath }: ResolvedField, subfields: readonly string[]): string {
    const inner = new Map(entriesOf(mapping.fields))
    const analyzers = [mapping, ...subfields.map((name) => inner.get(name) ?? {})].map(
      ({ analyzer = 'default', search_analyzer = analyzer }) =>
        [analyzer, search_analyzer].map((name) => this.#block('analyzer', name)),
    )
    const implicit = IMPLICIT_ANALYZERS.map((name) => this.#block('analyzer', name))
    return canonicalJson([analyzers, implicit, this.#copies.get(storedPath) ?? []])
  }

  /** An analysis block with all that it refers to. One that is built in has only its name. */
  #block(kind: string, name: unknown, depth = 0): unknown {
    if (typeof name !== 'string' || depth > ANALYSIS_REFERENCES.size) return null
    const prefix = `analysis.${kind}.${name}.`
    const parameters = Object.entries(this.#settings)
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, value]) => {
        const parameter = key.slice(prefix.length)
        const inner = ANALYSIS_REFERENCES.has(parameter)
          ? [value].flat().map((each) => this.#block(parameter.replace(/s$/, ''), each, depth + 1))
          : value
        return [parameter, inner] as const
      })
    return parameters.length === 0 ? name : Object.fromEntries(parameters)
  }
}
