// How text stands in a CSV cell. Export and import must agree on it, now and in later releases.

/**
 * Text that a spreadsheet would run as a formula. Leading apostrophes match too, so that `'=1`
 * gains one on export and keeps its own on import.
 */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/

/** What databases write for a missing value. Export quotes such text, so that it is plainly text. */
export const DATABASE_NULL = /^(?:NULL|\\N)$/

/** A leading apostrophe makes a spreadsheet show a formula as text, and not run it. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text
}
