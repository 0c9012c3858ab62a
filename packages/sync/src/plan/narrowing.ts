import { dateSyntaxes, type DateSyntax } from '@es-schema/core'
import {
  DEFAULT_DATE_FORMAT,
  integerRange,
  largestFloat,
  traitsByName,
  type ResolvedField,
} from '@es-schema/schema'
import { kindOf } from '../state/definition.js'
import { isInt } from './conversion.js'
import type { DetectedChange } from './detected-change.js'
import type { EarlierField } from './earlier-field.js'

/** The letters of a date pattern, from those that keep the most of an instant to the least. */
const PRECISIONS = [/[SAnN]/, /s/, /m/, /[HhKk]/, /[dDeE]/, /w/, /[ML]/, /./]

export function narrowingOf(before: EarlierField, field: ResolvedField): DetectedChange['narrows'] {
  if (!isNarrowing(before, field)) return undefined
  return kindOf(before.shape) === field.traits.kind ? 'range' : 'kind'
}

/**
 * Whether a conversion rejects or rounds some values of the old type, whatever the rows hold now.
 * The limit on a keyword's length does not count.
 */
function isNarrowing({ shape, node }: EarlierField, field: ResolvedField): boolean {
  const [was, now] = [traitsByName(shape.type), field.traits]
  if (!was) return true
  if (now.kind === 'text' || now.kind === 'completion')
    return was.jsType === 'object' || was.kind === 'bytes'
  if (now.kind === 'enum' || now.kind === 'geoShape')
    return was.kind !== now.kind && was.kind !== 'geoPoint'
  const before = { ...field, traits: was, mapping: node?.params ?? {} }
  if (now.kind === 'date') return was.kind !== 'date' || precisionOf(field) > precisionOf(before)
  if (now.kind !== 'number') return true
  if (was.kind === 'boolean') return false
  if (was.kind === 'date') return isInt(now)
  if (was.number !== now.number) return !isInt(was)
  if (now.number === 'floating') return largestFloat(field) < largestFloat(before)
  if (now.number !== 'whole') return true
  const [from, to] = [integerRange(before), integerRange(field)]
  return to.min > from.min || to.max < from.max
}

/** Lower is finer. */
function precisionOf({ mapping: { format } }: ResolvedField): number {
  const ofSyntax = (syntax: DateSyntax) => {
    if (syntax.kind !== 'pattern') return syntax.kind === 'epoch' && syntax.unit > 1 ? 1 : 0
    const letters = syntax.pattern.replace(/'[^']*'/g, '')
    return PRECISIONS.findIndex((precision) => precision.test(letters))
  }
  return Math.min(
    ...dateSyntaxes(typeof format === 'string' ? format : DEFAULT_DATE_FORMAT).map(ofSyntax),
  )
}
