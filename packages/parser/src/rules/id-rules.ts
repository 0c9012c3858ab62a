import { isDefined } from '../build/defined.js'
import { membersOf, type Call } from '../syntax/syntax-tree.js'
import { keyNeeds } from './attribute-fit.js'
import type { Rule } from './rule.js'

export const modelsHaveOneId: Rule = ({ models }, reporter) => {
  for (const { node } of models) {
    // Read from the syntax, so that an id whose type is unknown still counts.
    const ids = [
      ...membersOf(node, 'field').map(({ attributes }) => attributes.find(isId)),
      membersOf(node, 'blockAttribute').find(isId),
    ].filter(isDefined)
    if (ids.length === 0 && !node.incomplete) {
      reporter.error('missing-id', node.name, `The model "${node.name.text}" has no id.`, {
        help: 'Add a field such as: id String @id @default(uuid())',
      })
    }
    for (const extra of ids.slice(1)) {
      reporter.error('invalid-id', extra, `The model "${node.name.text}" already has an id.`, {
        help: 'For an id made of several fields, write only @@id([a, b]).',
      })
    }
  }
}

export const idPartsCanBeKeys: Rule = ({ models }, reporter) => {
  for (const { model, fields, attributes } of models) {
    const call = attributes.get('id')
    if (!call) continue
    for (const { field } of fields.filter((parsed) => model.id.includes(parsed.field.name))) {
      const isWritten = field.runtime === undefined && !field.searchOnly
      const requirement = isWritten
        ? keyNeeds(field, model.id.length > 1)
        : 'a field that is written'
      if (!requirement) continue
      const message = `"${field.name}" cannot be part of the id.`
      reporter.error('invalid-id', call, message, { help: `Each part needs to be ${requirement}.` })
    }
  }
}

export const modelsRouteByOneField: Rule = ({ models }, reporter) => {
  for (const { model, fields } of models) {
    if (model.routing === undefined) continue
    for (const extra of fields
      .flatMap(({ attributes }) => attributes.get('routing') ?? [])
      .slice(1)) {
      const message = `"${model.name}" already routes by "${model.routing}".`
      reporter.error('duplicate', extra, message, { help: 'Keep @routing on one field.' })
    }
  }
}

/** Such an id has no place in the mapping, so nothing that shapes a mapping has any effect. */
export const unstoredIdsAreUnmapped: Rule = ({ models }, reporter) => {
  for (const { model, fields } of models.filter((parsed) => parsed.model.idStored === false)) {
    const id = fields.find(({ field }) => field.name === model.id[0])
    for (const name of ['normalizer', 'subfield', 'copyTo', 'renamedFrom', 'mapping']) {
      const call = id?.attributes.get(name)
      if (!call) continue
      const message = `@${name} has no effect on an id that is not stored.`
      reporter.error('conflicting-attributes', call, message, {
        help: 'Remove it, or store the id.',
      })
    }
  }
}

function isId({ name }: Call): boolean {
  return name.text === 'id'
}
