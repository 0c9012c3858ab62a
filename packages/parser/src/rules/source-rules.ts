import { traitsOf } from '@es-schema/schema'
import type { ParsedFieldSet, ParsedSchema } from '../build/parsed-schema.js'
import type { Call } from '../syntax/syntax-tree.js'
import type { FieldRule, Rule } from './rule.js'

/** The attributes of a field that only the feed reads. */
export const FEED_ATTRIBUTES: readonly string[] = ['column', 'from']

/** Why each of these cannot stand beside `@@source`. */
const NOT_FED = {
  external: "The feed replaces and deletes rows, and an @@external index is someone else's.",
  template: 'The feed fills one index, and @@template is for a series of them.',
}

/** The models with `@@source`, and the types that they embed at any depth. */
export function fedFieldSets({ models, types }: ParsedSchema): Set<ParsedFieldSet> {
  const fed = new Set<ParsedFieldSet>(models.filter(({ attributes }) => attributes.has('source')))
  for (const { fields } of fed) {
    for (const { field } of fields) {
      const embedded = field.type.kind === 'embedded' && types.get(field.type.name)
      if (embedded) fed.add(embedded)
    }
  }
  return fed
}

export const fedModelsCanBeFed: Rule = ({ models }, reporter) => {
  for (const { attributes, fields } of models) {
    if (!attributes.has('source')) continue
    for (const [name, reason] of Object.entries(NOT_FED)) {
      const call = attributes.get(name)
      if (!call) continue
      reporter.error('conflicting-attributes', call, `@@${name} cannot stand beside @@source.`, {
        help: `${reason} Remove one of them.`,
      })
    }
    for (const { field, node } of fields) {
      if (traitsOf(field.type).kind !== 'query') continue
      reporter.error('unsupported', node.type, 'A model with @@source cannot have a Query.', {
        help: 'Keep stored queries in a model of their own, which the client writes.',
      })
    }
  }
}

export const feedAttributesHaveASource: Rule = (parsed, reporter) => {
  const fed = fedFieldSets(parsed)
  const unfed = (set: ParsedFieldSet) => (fed.has(set) || set.node.incomplete ? [] : feedCalls(set))
  for (const model of parsed.models) {
    const [call] = unfed(model)
    if (!call) continue
    const message = `@${call.name.text} is for the feed, and "${model.model.name}" has no @@source.`
    reporter.error('misplaced-attribute', call, message, {
      help: 'Add a line such as @@source(shop, table: "book"). For the name in the index, use @map.',
    })
  }
  if (reporter.hasErrors) return
  for (const type of parsed.types.values()) {
    const [call] = unfed(type)
    if (!call) continue
    const message = `@${call.name.text} has no effect: no model with @@source embeds "${type.type.name}".`
    reporter.warn('unused', call, message)
  }
}

export const joinedObjectsHaveNoColumn: FieldRule = ({ field, attributes }, reporter) => {
  const column = attributes.get('column')
  if (!column || !attributes.has('from') || field.type.kind !== 'embedded') return
  const message = `@column cannot stand beside @from here: each ${field.type.name} is a whole row.`
  reporter.error('conflicting-attributes', column, message, {
    help: `Put @column on the fields of ${field.type.name}. To choose the foreign key, write @from("…", on: "…").`,
  })
}

function feedCalls({ fields }: ParsedFieldSet): Call[] {
  return fields.flatMap(({ attributes }) =>
    FEED_ATTRIBUTES.flatMap((name) => attributes.get(name) ?? []),
  )
}
