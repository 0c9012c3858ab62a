import type { ResolvedField } from '../resolved-model.js'

export const MAX_KEYWORD_BYTES = 32_766

/** Whether the server refuses a value over `MAX_KEYWORD_BYTES` in this field. */
export function hasKeywordLimit({ exact }: ResolvedField): boolean {
  return exact?.mapping.type === 'keyword' && exact.mapping.ignore_above === undefined
}

/** The length of the longest value that exact filters find: the field's `ignore_above`, or Infinity. */
export function ignoreAboveOf({ exact }: ResolvedField): number {
  return Number(exact?.mapping.ignore_above ?? Infinity)
}

/**
 * Why a keyword cannot hold this text. Callers pass `Buffer.byteLength`, which browsers lack and
 * which is several times faster than `TextEncoder` on accented text.
 */
export function keywordProblem(
  text: string,
  byteLength: (text: string) => number,
): string | undefined {
  // A UTF-16 code unit takes at most three bytes, so most texts need no counting.
  if (text.length * 3 <= MAX_KEYWORD_BYTES || byteLength(text) <= MAX_KEYWORD_BYTES)
    return undefined
  return `The value has ${byteLength(text)} bytes, and a keyword holds at most ${MAX_KEYWORD_BYTES}. Declare the field as Text, which has no limit.`
}

/** Why this text would not survive UTF-8: half of a surrogate pair would come back as U+FFFD. */
export function unicodeProblem(text: string): string | undefined {
  return text.isWellFormed()
    ? undefined
    : 'The text holds half of a surrogate pair, as when it was cut inside an emoji.'
}

/** Why a `completion` field cannot hold this text. The server uses these characters as separators. */
export function completionProblem(text: string): string | undefined {
  return ['\0', '\x1e', '\x1f'].some((reserved) => text.includes(reserved))
    ? 'A completion cannot hold the characters U+0000, U+001E or U+001F.'
    : undefined
}
