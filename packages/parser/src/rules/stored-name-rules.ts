import { isOff } from '@es-schema/schema'
import type { ParsedSchema, ParsedField, ParsedFieldSet } from '../build/parsed-schema.js'
import { METADATA_FIELDS } from '../vocabulary/mapping-parameters.js'
import { fieldSets, argumentSpan, type FieldRule, type Rule } from './rule.js'

export const storedNameIsValid: FieldRule = (parsed, reporter, { inModel }) => {
  const { field, attributes, node } = parsed
  for (const [attribute, name] of [
    ['map', field.storedName],
    ['renamedFrom', field.renamedFrom],
  ] as const) {
    const call = attributes.get(attribute)
    const problem = call && name !== undefined && storedNameProblem(name, inModel)
    if (!problem) continue
    reporter.error(
      'invalid-name',
      argumentSpan(call, node),
      `A field cannot be stored as "${name}".`,
      {
        help: problem,
      },
    )
  }
}

export const storedNamesAreDistinct: Rule = (parsed, reporter) => {
  for (const set of fieldSets(parsed)) {
    const owners = storedOwners(set)
    const isFlat = 'model' in set && isOff(set.model.mapping ?? {}, 'subobjects')
    for (const current of set.fields) {
      const { name, storedName } = current.field
      const owner = owners.get(storedName)
      const other =
        owner?.field.name !== name
          ? owner
          : isFlat
            ? undefined
            : enclosing(storedName, owners, parsed)
      if (!other) continue
      const message = `The stored name "${storedName}" clashes with the field "${other.field.name}".`
      const span = argumentSpan(current.attributes.get('map'), current.node.name)
      reporter.error('name-clash', span, message, { help: 'Change one with @map.' })
    }
  }
}

/** Data that two fields claim could not be told apart once the rename is applied. */
export const renamesAreUnambiguous: Rule = (parsed, reporter) => {
  for (const set of fieldSets(parsed)) {
    const renamed = set.fields.filter(({ field }) => field.renamedFrom !== undefined)
    if (renamed.length === 0) continue
    const owners = storedOwners(set)
    for (const current of renamed) {
      const { renamedFrom = '' } = current.field
      const span = argumentSpan(current.attributes.get('renamedFrom'), current.node)
      const owner = owners.get(renamedFrom)
      if (!owner) owners.set(renamedFrom, current)
      else if (owner === current) {
        reporter.warn('unused', span, `The field is still stored as "${renamedFrom}".`, {
          help: 'Remove @renamedFrom, or change the stored name.',
        })
      } else {
        const message = `The data in "${renamedFrom}" belongs to the field "${owner.field.name}".`
        reporter.error('name-clash', span, message, {
          help: 'Push the rename first. Then remove @renamedFrom, and the old name is free.',
        })
      }
    }
  }
}

function storedNameProblem(name: string, inModel: boolean): string | undefined {
  const parts = name.split('.')
  if (parts.some((part) => part.trim() === '')) return 'A dot needs a name on both sides.'
  if (parts.includes('__proto__')) return 'JavaScript cannot hold a key of that name.'
  if (!inModel || !METADATA_FIELDS.has(parts[0] ?? '')) return undefined
  return `The server keeps that name for itself.${name === '_id' ? ' Use @id(stored: false).' : ''}`
}

function storedOwners({ fields }: ParsedFieldSet): Map<string, ParsedField> {
  return new Map(fields.toReversed().map((parsed) => [parsed.field.storedName, parsed]))
}

/** The server reads `a.b` as `b` in an object `a`, so `a` must be an object without a `b`. */
function enclosing(
  name: string,
  owners: ReadonlyMap<string, ParsedField>,
  { types }: ParsedSchema,
) {
  for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
    const owner = owners.get(name.slice(0, dot))
    if (!owner) continue
    const { type, arity } = owner.field
    const inner = type.kind === 'embedded' && arity !== 'list' ? types.get(type.name) : undefined
    if (!inner || storedOwners(inner).has(name.slice(dot + 1))) return owner
  }
  return undefined
}
