import {
  canonicalJson,
  QUERY_KEY,
  settingsForQueries,
  targetsOf,
  traitsOf,
  type Model,
} from '@es-schema/schema'
import { argumentSpan, type FieldRule, type Rule } from './rule.js'

export const queriesHaveOneTarget: FieldRule = ({ field, node, attributes }, reporter, role) => {
  if (traitsOf(field.type).kind !== 'query') return
  if (!attributes.has('for') && !node.incomplete) {
    reporter.error('missing-target', node.type, 'A Query needs the model that it is for.', {
      help: 'Add @for(Model), as in @for(Post).',
    })
  }
  if (!role.inModel || field.arity === 'list') {
    reporter.error('unsupported', node.type, 'A Query is one value, at the top of a model.', {
      help: 'Store a row for each query, or combine them with OR.',
    })
  }
  if (field.storedName.includes('.')) {
    const span = argumentSpan(attributes.get('map'), node)
    reporter.error('invalid-name', span, 'The stored name of a Query cannot contain a dot.')
  }
}

/** The fields of a target are mapped in the index of the model that has the `Query`. */
export const targetsFitTheirIndex: Rule = ({ models, schema }, reporter) => {
  for (const { model, fields } of models) {
    const targets = targetsOf(schema, model)
    for (const { field, node, attributes } of fields) {
      const target = targets.find(({ name }) => name === field.target)
      if (!target) continue
      const span = argumentSpan(attributes.get('for'), node)
      const taken = target.fields.find(({ storedName }) => storedName.split('.')[0] === QUERY_KEY)
      if (taken) {
        const message = `A stored query keeps the name "${QUERY_KEY}" for itself, and ${target.name}.${taken.name} has it.`
        reporter.error('name-clash', span, message, { help: 'Give that field another @map.' })
      }
      const block = [model, ...targets].map((other) => clashingBlock(other, target)).find(Boolean)
      if (block !== undefined) {
        const message = `The index of "${model.name}" must analyze text as "${target.name}" does, but their @@settings differ in ${block}.`
        reporter.error('name-clash', span, message, {
          help: 'Declare it as a block of the schema.',
        })
      }
    }
  }
}

/** A block of `@@settings` that both define otherwise, or a default analyzer that only one has. */
function clashingBlock(one: Model, other: Model): string | undefined {
  const both = [one, other].map((model) => Object.entries(settingsForQueries(model)))
  const blocks = both.flat().flatMap(([key]) => /^analysis\.[^.]+\.[^.]+/.exec(key)?.[0] ?? [])
  return blocks.find((block) => {
    const [mine = [], theirs = []] = both.map((all) =>
      all.filter(([key]) => key.startsWith(`${block}.`)),
    )
    const isShared = (mine.length > 0 && theirs.length > 0) || /\.analyzer\.default/.test(block)
    return (
      isShared &&
      canonicalJson(Object.fromEntries(mine)) !== canonicalJson(Object.fromEntries(theirs))
    )
  })
}
