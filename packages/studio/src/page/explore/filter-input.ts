import { fieldAt, own, type FieldSet, type Operator, type ResolvedField } from '@es-schema/schema'
import type { Args } from '../../protocol.js'
import { choicesOf, fromText, validationError, parseJson, parsePoint } from '../data/value-text.js'
import type { Filter } from '../data/view.js'

/**
 * What the user types for an operator. `none` marks those that the filter form does not offer as
 * such.
 */
type Operand = 'value' | 'list' | 'text' | 'circle' | 'box' | 'geometry' | 'none'

const OPERANDS: Record<Operator, Operand> = {
  equals: 'value',
  not: 'value',
  in: 'list',
  notIn: 'list',
  lt: 'value',
  lte: 'value',
  gt: 'value',
  gte: 'value',
  contains: 'text',
  startsWith: 'text',
  endsWith: 'text',
  wildcard: 'text',
  regex: 'text',
  mode: 'none',
  match: 'text',
  matchPhrase: 'text',
  matchPhrasePrefix: 'text',
  inSubnet: 'text',
  has: 'value',
  hasSome: 'list',
  hasEvery: 'list',
  isEmpty: 'none',
  // Choosing a field inside an object stands for the object's own operators.
  is: 'none',
  isNot: 'none',
  some: 'none',
  every: 'none',
  none: 'none',
  near: 'circle',
  inBox: 'box',
  inShape: 'geometry',
  intersects: 'geometry',
  within: 'geometry',
  disjoint: 'geometry',
}

/** Conditions that need no value, as the client takes them. */
const WITHOUT_VALUE = new Map<string, unknown>([
  ['isNull', null],
  ['isNotNull', { not: null }],
  ['isEmpty', { isEmpty: true }],
  ['isNotEmpty', { isEmpty: false }],
])

/** The choices of the filter form's operator list. */
export function operatorsOf(field: ResolvedField): string[] {
  return [
    ...field.operators.filter((name) => OPERANDS[name] !== 'none'),
    ...(field.operators.includes('isEmpty') ? ['isEmpty', 'isNotEmpty'] : []),
    ...(field.nullFilter ? ['isNull', 'isNotNull'] : []),
  ]
}

/** What the value's control should be: none, a choice, or text with a hint. */
export function inputOf(
  field: ResolvedField,
  operator: string,
): { choices?: string[] | undefined; hint: string } | undefined {
  if (WITHOUT_VALUE.has(operator)) return undefined
  switch (operandKind(field, operator)) {
    case 'list':
      return { hint: 'a, b, c' }
    case 'circle':
      return { hint: '48.85, 2.35, 5km' }
    case 'box':
      return { hint: '{ "topLeft": …, "bottomRight": … }' }
    case 'geometry':
      return { hint: 'GeoJSON' }
    case 'value':
    case 'text':
    case 'none':
      return {
        choices: choicesOf(field),
        hint: field.traits.kind === 'date' ? '2024-12-31' : 'Value',
      }
  }
}

/** The filter as an entry of `where.AND`. */
export function whereOf(model: FieldSet, filter: Filter): Args {
  const field = fieldAt(model, filter.path)
  if (!field) throw validationError('where', `${model.name} has no field "${filter.path}".`)
  const condition = WITHOUT_VALUE.has(filter.operator)
    ? WITHOUT_VALUE.get(filter.operator)
    : { [filter.operator]: operandOf(field, filter) }
  return nestedFilter(model, filter.path.split('.'), condition)
}

function nestedFilter(
  set: FieldSet,
  [name = '', ...rest]: readonly string[],
  condition: unknown,
): Args {
  const field = set.fieldsByName.get(name)
  if (rest.length === 0 || !field?.embedded) return { [name]: condition }
  return {
    [name]: {
      [field.arity === 'list' ? 'some' : 'is']: nestedFilter(field.embedded, rest, condition),
    },
  }
}

function operandOf(field: ResolvedField, { operator, text, path }: Filter): unknown {
  switch (operandKind(field, operator)) {
    case 'circle': {
      const parts = text.split(',')
      return { ...parsePoint(parts.slice(0, 2), path), within: parts.slice(2).join().trim() }
    }
    case 'box':
    case 'geometry':
      return parseJson(text, path)
    case 'text':
      return text
    case 'list': {
      // Values that hold commas can be typed as a JSON list.
      const list = text.startsWith('[')
        ? [parseJson(text, path)].flat().map(String)
        : text.split(',').map((item) => item.trim())
      return list.map((item) => fromText(field, item, path))
    }
    case 'value':
    case 'none':
      return fromText(field, text, path)
  }
}

/** The operator comes from the page's address, so it may be unknown. The client then refuses it. */
function operandKind({ traits }: ResolvedField, operator: string): Operand {
  if (operator === 'contains' && traits.kind === 'geoShape') return 'geometry'
  return own(OPERANDS, operator) ?? 'value'
}
