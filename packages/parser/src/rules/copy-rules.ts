import { isFullTextType, isKeywordType, traitsOf } from '@es-schema/schema'
import type { CopyToLink, FieldPath } from '../build/parsed-schema.js'
import { mappedType } from './attribute-fit.js'
import type { Rule } from './rule.js'

export const copyTargetsAreValid: Rule = ({ copies }, reporter) => {
  for (const copy of copies) {
    const help = problemOf(copy)
    if (!help) continue
    reporter.error('invalid-copy', copy.word, `A value cannot be copied to "${copy.word.text}".`, {
      help,
    })
  }
}

function problemOf({ source, target }: CopyToLink): string | undefined {
  const [from, to] = [source.at(-1)?.field, target.at(-1)?.field]
  if (!from || !to) return undefined
  if (source.length === target.length && sharedLength(source, target) === source.length) {
    return 'That is the field itself.'
  }
  const stored = mappedType(to, { isKey: false })
  if (
    to.type.kind === 'embedded' ||
    to.runtime !== undefined ||
    ['object', 'alias'].includes(stored)
  ) {
    return 'The target needs to be an indexed field with a plain value.'
  }
  const unsharedParents = target.slice(sharedLength(source, target), -1)
  if (unsharedParents.some(({ field }) => mappedType(field, { isKey: false }) === 'nested')) {
    return 'A field in a list of objects takes copies only from the same element.'
  }
  if (from.scale !== to.scale)
    return 'A Decimal is stored in minor units, so both fields must be Decimals of the same scale.'
  const takesText = isFullTextType(stored) || isKeywordType(stored) || stored === 'completion'
  // The server copies what `_source` holds, so both types must store a number as itself.
  const areNumbers = [from, to].every(({ type }) =>
    ['number', 'bigint'].includes(traitsOf(type).jsType),
  )
  if (takesText || areNumbers || from.type.name === to.type.name) return undefined
  return `Its type, ${to.type.name}, does not take every ${from.type.name}. Copy to a text field, or to one of the same type.`
}

function sharedLength(one: FieldPath, other: FieldPath): number {
  const differsAt = one.findIndex((field, index) => field !== other[index])
  return differsAt < 0 ? one.length : differsAt
}
