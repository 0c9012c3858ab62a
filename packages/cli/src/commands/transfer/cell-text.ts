// How text stands in a CSV cell. Export and import must agree on it, now and in later releases.

/** The apostrophes are part of the match, so that text which has its own keeps them. */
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
