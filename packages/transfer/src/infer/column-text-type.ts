import type { ScalarName } from '@es-schema/schema'
import { TextProfile } from './text-profile.js'
import { PROSE_NAME, textShape } from './text-shape.js'

/** A column that takes no more characters than this holds codes. */
const CODE_LENGTH = 10
/** As many characters always fit a keyword. */
const SHORT_LENGTH = 8000

/**
 * The type for a database's text column, from some of its values and the size of the largest.
 * `limit` is the number of characters that it takes.
 */
export function columnTextType(
  column: string,
  { texts, size }: { readonly texts: readonly string[]; readonly size: number },
  limit = Infinity,
): ScalarName {
  // Its next value may be longer than a keyword, whatever it holds today.
  if (PROSE_NAME.test(column) && limit > SHORT_LENGTH) return 'Text'
  const profile = new TextProfile()
  for (const text of texts) profile.add(text, false)
  profile.maxBytes = size
  if (size === 0) return limit <= CODE_LENGTH ? 'Keyword' : 'String'
  return textShape(profile, column).type ?? 'String'
}
