import { traitsOf } from './field-types.js'
import { flattenSettings } from './flatten-settings.js'
import type { JsonObject } from './json.js'
import type { Field, Model, Schema } from './schema.js'

/** What the mapping of a model's fields, or a filter on them, depends on. */
const NEEDED_SETTING =
  /^(analysis\.|similarity\.|mapping\..*\.limit$|max_(ngram_diff|shingle_diff|terms_count|regex_length)$)/

/** The models that a model's `Query` fields are for. */
export function targetsOf({ models }: Pick<Schema, 'models'>, { fields }: Model): Model[] {
  const queries = fields.filter(({ target }) => target !== undefined)
  if (queries.length === 0) return []
  return models.filter(({ name }) => queries.some(({ target }) => target === name))
}

/** The flat settings that an index with stored queries for this model needs too. */
export function settingsForQueries({ settings = {} }: Model): JsonObject {
  const all = Object.entries(flattenSettings(settings))
  return Object.fromEntries(all.filter(([key]) => NEEDED_SETTING.test(key)))
}

/** A percolator indexes each row in memory, where it runs no scripts and has no use for these kinds. */
export function canBePercolated({ type, runtime }: Field): boolean {
  const { kind } = traitsOf(type)
  return runtime === undefined && !['vector', 'completion', 'bytes', 'json', 'query'].includes(kind)
}

/** Whether the model has a `Query` field, and so the method `percolate`. */
export function hasQueries({ fields }: Model): boolean {
  return fields.some(({ target }) => target !== undefined)
}
