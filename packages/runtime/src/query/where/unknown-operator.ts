import { invalid, unknownName } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { isOperatorName } from './filter-keys.js'

/** What someone who reached for an operator that the field lacks most likely wants. */
const INSTEAD = new Map([
  ['equals', ['has', 'is', 'matchPhrase']],
  ['in', ['hasSome']],
  ['not', ['isNot']],
  ['contains', ['has', 'match']],
  ['startsWith', ['matchPhrasePrefix']],
  ['has', ['equals', 'some']],
  ['hasSome', ['in', 'some']],
  ['match', ['equals', 'has']],
  ['matchPhrase', ['contains', 'equals']],
  ['matchPhrasePrefix', ['startsWith']],
  ['is', ['equals', 'some']],
  ['isNot', ['not', 'none']],
  ['some', ['has', 'is']],
  ['within', ['near']],
])

export function unknownOperator(field: ResolvedField, name: string, path: string): Error {
  const operators: readonly string[] = field.operators
  const subject = `\`${field.path}\` (${field.type.name}${field.arity === 'list' ? '[]' : ''})`
  if (operators.length === 0)
    return invalid(path, `${subject} is not indexed for filters, so it has no operators.`)
  if (!isOperatorName(name)) return unknownName(path, name, `operator of ${subject}`, operators)
  return invalid(
    path,
    `${subject} has no \`${name}\`. Its operators are: ${operators.join(', ')}.`,
    INSTEAD.get(name)?.find((other) => operators.includes(other)),
  )
}
