import { entriesOf, flattenSettings, isJsonObject, lacksSource } from '@es-schema/schema'
import type { PulledIndex, Warn } from '../pulled-index.js'

const MAX_NAMES_SHOWN = 5

/** Says what the client will not be able to do with an index, whatever its model looks like. */
export function warnOfLimits(
  model: string,
  index: PulledIndex,
  isRouted: boolean,
  warn: Warn,
): void {
  const { _routing } = index.mappings
  const { rows } = index.sample
  const usesRouting =
    (isJsonObject(_routing) && _routing.required) || rows.some((row) => row._routing)
  if (usesRouting && !isRouted) {
    warn(
      `${model} uses routing, but no field was seen to hold the value in every row. Searches work; calls by id need a @routing field.`,
    )
  }
  if (lacksSource(index.mappings, flattenSettings(index.settings))) {
    warn(`${model} keeps no _source, so its rows can be counted and aggregated, but not read.`)
  }
  const unmapped = unmappedNames(index)
  if (unmapped.length > 0) {
    const names = unmapped.slice(0, MAX_NAMES_SHOWN).map((name) => JSON.stringify(name))
    const more = unmapped.length > MAX_NAMES_SHOWN ? ' and more' : ''
    warn(
      `Rows of ${model} also hold ${names.join(', ')}${more}, which the mapping lacks, and so the model. An update keeps such values; save does not.`,
    )
  }
}

function unmappedNames({ mappings, sample }: PulledIndex): string[] {
  const top = (name: string) => name.replace(/\..*/s, '')
  const mapped = new Set(
    [...entriesOf(mappings.properties), ...entriesOf(mappings.runtime)].map(([name]) => top(name)),
  )
  const stored = sample.rows.flatMap(({ _source = {} }) =>
    Object.entries(_source).flatMap(([name, value]) =>
      [value ?? []].flat().length > 0 ? top(name) : [],
    ),
  )
  return [...new Set(stored)].filter((name) => !mapped.has(name)).sort()
}
