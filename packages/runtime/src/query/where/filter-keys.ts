import { OPERATORS, type FieldSet } from '@es-schema/schema'

export const LOGIC_KEYS: readonly string[] = ['AND', 'OR', 'NOT']

const OPERATOR_NAMES = new Set<string>(Object.values(OPERATORS).flat())

/** Whether a filter on these fields can have this key. */
export function isFilterKey(set: FieldSet, name: string): boolean {
  return set.fieldsByName.has(name) || LOGIC_KEYS.includes(name)
}

/** Whether any type of field has this operator. */
export function isOperatorName(name: string): boolean {
  return OPERATOR_NAMES.has(name)
}
