import { describeValue } from '@es-schema/core'
import { withComment, type ValueShape } from './field-shape.js'
import type { DecimalMark, TextProfile } from './text-profile.js'

/** The server's limit for an exact value, and the mean length from which nobody filters by one. */
const MAX_KEYWORD_BYTES = 32_766
const PROSE_LENGTH = 150
const SEARCHED_NAME = /name|title|label|subject|caption|city|author/i
export const PROSE_NAME = /description|body|content|summary|comment|text|notes?$/i

/** How a table writes its numbers. */
export interface NumberStyle {
  readonly delimiter: string | undefined
  /** The mark that its columns show, where they show one. */
  readonly mark: DecimalMark | undefined
}

/** The mark that alone explains all numbers of a column. Only between semicolons may it be a comma. */
export function provenMark({ numbers }: TextProfile, delimiter: string | undefined) {
  const [only, second] = numbers.keys()
  return second || (only === 'comma' && delimiter !== ';') ? undefined : only
}

/** What the texts are, if all are something other than text. Only a cell can be a number. */
export function typedShape(
  text: TextProfile,
  isCell: boolean,
  style: NumberStyle,
): ValueShape | undefined {
  if (text.blanks === text.count) return undefined
  const hasBothLetters = text.distinct.has('t') === text.distinct.has('f')
  if (isCell && text.isBoolean && hasBothLetters) return { type: 'Boolean' }
  if (isCell && text.numbers.size > 0) return numberShape(text, style)
  if (text.isWktPoint) return { type: 'GeoPoint' }
  if (text.isLatLon) return { type: 'GeoPoint', comments: ['Read as latitude, then longitude.'] }
  return text.dates.shape()
}

function numberShape(text: TextProfile, { delimiter, mark: fileMark }: NumberStyle): ValueShape {
  const { numbers, hasDot, hasComma } = text
  const isOpen = numbers.size === 2 && (hasDot || hasComma)
  const usual = delimiter === ',' || (delimiter !== ';' && !hasComma) ? 'point' : undefined
  const mark = isOpen
    ? (fileMark ?? usual)
    : hasDot || hasComma
      ? provenMark(text, delimiter)
      : 'point'
  const asText = (comment: string) => ({ type: 'Keyword', comments: [comment] }) as const
  if (!mark || (mark === 'comma' && fileMark !== 'comma'))
    return asText(
      'Perhaps numbers, but their decimal mark is not clear. For a Float, import with --decimal.',
    )
  const shape =
    numbers.get(mark)?.shape() ?? asText('Numbers with more digits than any type holds.')
  return withComment(
    shape,
    isOpen && hasComma && mark === 'point' && 'A comma is read as a thousands separator.',
  )
}

/** Chooses between exact values, full text, and both. */
export function textShape(text: TextProfile, column: string): ValueShape {
  const { count, distinct, withSpaces, withDigits } = text
  const meanLength = text.totalLength / count
  const hasWords = withSpaces * 10 > count
  const isProse =
    hasWords && meanLength > (PROSE_NAME.test(column) ? PROSE_LENGTH / 3 : PROSE_LENGTH)
  if (text.maxBytes > MAX_KEYWORD_BYTES || isProse) return { type: 'Text' }
  if (text.isDigits && withDigits > 0)
    return { type: 'Keyword', comments: ['Digits, kept as text as the file has them.'] }
  if (SEARCHED_NAME.test(column) || PROSE_NAME.test(column)) return { type: 'String' }
  const isCategory = !text.hasManyValues && distinct.size * 3 <= count && meanLength < 30
  if (hasWords) return { type: isCategory && distinct.size <= 20 ? 'Keyword' : 'String' }
  const isCode = withDigits * 2 > count || text.maxBytes <= 4 || meanLength > 25
  return { type: isCategory || isCode ? 'Keyword' : 'String' }
}

export function blankComment({ blankWord }: TextProfile): string | false {
  return blankWord !== undefined && `${describeValue(blankWord)} is read as no value.`
}
