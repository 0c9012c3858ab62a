import { mappedScale, resolveScalar, SCALE_META_KEY, traitsOf } from '@es-schema/schema'
import { attributeNeeds, conflictingAttribute, mappedType } from './attribute-fit.js'
import { dateFormatProblem } from './date-format-problem.js'
import { argumentSpan, type FieldRule } from './rule.js'

const MAX_DIMS = 4096

export const attributesFit: FieldRule = (parsed, reporter, role) => {
  for (const [name, call] of parsed.attributes) {
    const requirement = attributeNeeds(name, parsed.field, role)
    const conflict = conflictingAttribute(name, parsed)
    if (conflict) {
      const message = `@${name} cannot stand beside @${conflict}.`
      reporter.error('conflicting-attributes', call, message, { help: 'Remove one of them.' })
    } else if (requirement) {
      const message = `@${name} does not fit the field "${parsed.field.name}".`
      reporter.error('misplaced-attribute', call, message, { help: `It needs ${requirement}.` })
    }
  }
}

export const vectorsHaveDims: FieldRule = ({ field, node, attributes }, reporter, role) => {
  if (traitsOf(field.type).kind !== 'vector') return
  if (field.arity === 'list') {
    reporter.error('unsupported', node.type, 'A field holds one vector, not a list of them.', {
      help: 'Declare a type with a Vector field, and a list of that type.',
    })
  }
  if (!attributes.has('dims') && !node.incomplete) {
    reporter.error('missing-dims', node.type, 'A Vector needs its length.', {
      help: 'Add @dims(n), as in @dims(384).',
    })
  }
  const isPlain =
    mappedType(field, role) === 'dense_vector' && field.mapping?.element_type !== 'bit'
  const { dims = 1 } = field
  if (!Number.isInteger(dims) || dims < 1 || (isPlain && dims > MAX_DIMS)) {
    const message = `The length of a vector is a whole number from 1 to ${MAX_DIMS}.`
    reporter.error('invalid-value', argumentSpan(attributes.get('dims'), node), message)
  }
}

export const decimalsHaveScale: FieldRule = ({ field, node, attributes }, reporter) => {
  if (traitsOf(field.type).number !== 'decimal') return
  if (!attributes.has('scale') && !node.incomplete) {
    reporter.error('missing-scale', node.type, 'A Decimal needs its number of decimal places.', {
      help: 'Add @scale(n), as in @scale(2) for cents.',
    })
  }
  const call = attributes.get('mapping')
  if (!call || field.scale === undefined || field.mapping?.type === 'alias') return
  if (mappedScale(resolveScalar(field).mapping) === field.scale) return
  const message = 'A Decimal is stored as a long of minor units, with its scale in "meta".'
  reporter.error('invalid-mapping', call, message, {
    help: `Leave "type" and "meta.${SCALE_META_KEY}" as they are. For another mapping type, use Float.`,
  })
}

export const boostIsPositive: FieldRule = ({ field, node, attributes }, reporter) => {
  if (field.boost === undefined || (field.boost > 0 && Number.isFinite(Math.fround(field.boost))))
    return
  const span = argumentSpan(attributes.get('boost'), node)
  reporter.error('invalid-value', span, 'A boost is a number above 0, such as 3 or 0.5.')
}

export const dateFormatIsValid: FieldRule = ({ field, node, attributes }, reporter) => {
  const problem = field.format === undefined ? undefined : dateFormatProblem(field.format)
  if (!problem) return
  const span = argumentSpan(attributes.get('format'), node)
  reporter.error('invalid-value', span, 'The server cannot read this date format.', {
    help: problem,
  })
}

export const subfieldNamesAreFree: FieldRule = ({ field, node }, reporter, role) => {
  if (!field.subfields) return
  const calls = node.attributes.filter((call) => call.name.text === 'subfield')
  const hasKeyword = traitsOf(field.type).text === 'both' && !role.isKey
  const taken = new Set(hasKeyword ? ['keyword'] : [])
  field.subfields.forEach(({ name }, index) => {
    const span = argumentSpan(calls[index], node)
    if (taken.has(name)) {
      const advice = { help: 'Choose another name.' }
      reporter.error(
        'duplicate',
        span,
        `"${field.name}" already has a sub-field "${name}".`,
        advice,
      )
    } else if (name.trim() === '' || name.includes('.') || name === '__proto__') {
      const advice = { help: 'Choose a name without dots.' }
      reporter.error('invalid-name', span, `A sub-field cannot be named "${name}".`, advice)
    }
    taken.add(name)
  })
}
