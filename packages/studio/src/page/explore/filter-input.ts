import { fieldAt, OPERATORS, type FieldSet, type ResolvedField } from '@es-schema/schema'
import type { Args } from '../../protocol.js'
import { choicesOf, fromText, mistake, parseJson, parsePoint } from '../data/value-text.js'
import type { Filter } from '../data/view.js'

const TAKES_TEXT: readonly string[] = [
  ...OPERATORS.pattern,
  ...OPERATORS.fullText,
  ...OPERATORS.subnet,
]
const TAKES_LIST = ['in', 'notIn', 'hasSome', 'hasEvery']

/** Conditions that need no value, as the client spells them. */
const FIXED = new Map<string, unknown>([
  ['isNull', null],
  ['isNotNull', { not: null }],
  ['isEmpty', { isEmpty: true }],
  ['isNotEmpty', { isEmpty: false }],
])

/** An object's own operators are left out: choosing one of its fields stands for them. */
export function operatorsOf(field: ResolvedField): string[] {
  return [
    ...(field.embedded
      ? []
      : field.operators.filter((name) => name !== 'mode' && name !== 'isEmpty')),
    ...(field.operators.includes('isEmpty') ? ['isEmpty', 'isNotEmpty'] : []),
    ...(field.nullFilter ? ['isNull', 'isNotNull'] : []),
  ]
}

/** What the value's control should be: none, a choice, or text with a hint. */
export function inputOf(
  field: ResolvedField,
  operator: string,
): { choices?: string[] | undefined; hint: string } | undefined {
  if (FIXED.has(operator)) return undefined
  if (TAKES_LIST.includes(operator)) return { hint: 'a, b, c' }
  if (operator === 'near') return { hint: '48.85, 2.35, 5km' }
  if (isGeo(field))
    return { hint: operator === 'inBox' ? '{ "topLeft": …, "bottomRight": … }' : 'GeoJSON' }
  return {
    choices: choicesOf(field),
    hint: field.type.name === 'DateTime' ? '2024-12-31' : 'Value',
  }
}

/** The filter as an entry of `where.AND`. */
export function whereOf(model: FieldSet, filter: Filter): Args {
  const field = fieldAt(model, filter.path)
  if (!field) throw mistake('where', `${model.name} has no field "${filter.path}".`)
  const condition = FIXED.has(filter.operator)
    ? FIXED.get(filter.operator)
    : { [filter.operator]: operandOf(field, filter) }
  return along(model, filter.path.split('.'), condition)
}

function along(set: FieldSet, [name = '', ...rest]: readonly string[], condition: unknown): Args {
  const field = set.fieldsByName.get(name)
  if (rest.length === 0 || !field?.embedded) return { [name]: condition }
  return {
    [name]: { [field.arity === 'list' ? 'some' : 'is']: along(field.embedded, rest, condition) },
  }
}

function operandOf(field: ResolvedField, { operator, text, path }: Filter): unknown {
  if (operator === 'near') {
    const parts = text.split(',')
    return { ...parsePoint(parts.slice(0, 2), path), within: parts.slice(2).join().trim() }
  }
  if (isGeo(field)) return parseJson(text, path)
  if (TAKES_TEXT.includes(operator)) return text
  if (!TAKES_LIST.includes(operator)) return fromText(field, text, path)
  // A JSON list is the way to values that hold commas.
  const list = text.startsWith('[')
    ? [parseJson(text, path)].flat().map(String)
    : text.split(',').map((item) => item.trim())
  return list.map((item) => fromText(field, item, path))
}

function isGeo({ type }: ResolvedField): boolean {
  return type.name === 'GeoPoint' || type.name === 'GeoShape'
}
