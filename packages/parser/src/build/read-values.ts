import type { Reporter } from '../diagnostics/reporter.js'
import { suggestFor } from '../diagnostics/suggest.js'
import { isWord, type Entry, type Value } from '../syntax/syntax-tree.js'

/**
 * The readers below return undefined for a value that is absent, or that they have reported as
 * invalid.
 */
type OptionalValue = Value | undefined

export function readText(value: OptionalValue, reporter: Reporter): string | undefined {
  if (!value || value.kind === 'string') return value?.text
  const isBare = value.kind === 'name' || value.kind === 'number'
  const advice = isBare ? { help: 'Put it in double quotes.', replacement: `"${value.text}"` } : {}
  reporter.error('invalid-value', value, 'Expected a string.', advice)
  return undefined
}

export function readNonEmptyText(value: OptionalValue, reporter: Reporter): string | undefined {
  const text = readText(value, reporter)
  if (!value || text?.trim() !== '') return text
  reporter.error('invalid-value', value, 'This string cannot be empty.')
  return undefined
}

/** One of a few words, bare or quoted. */
export function readChoice<T extends string>(
  value: OptionalValue,
  choices: readonly T[],
  reporter: Reporter,
): T | undefined {
  if (!value) return undefined
  const choice = choices.find((known) => isWord(value) && known === value.text)
  if (choice !== undefined) return choice
  const message = `Expected one of: ${choices.map((known) => `"${known}"`).join(', ')}.`
  const advice = isWord(value) ? suggestFor(value, choices) : {}
  reporter.error('invalid-value', value, message, advice.replacement ? advice : {})
  return undefined
}

/** Refuses a literal that JavaScript would turn into another number. */
export function readNumber(value: OptionalValue, reporter: Reporter): number | undefined {
  if (!value) return undefined
  if (value.kind !== 'number') {
    reporter.error('invalid-value', value, 'Expected a number.')
    return undefined
  }
  const number = Number(value.text)
  if (isExactNumber(value.text, number)) return number === 0 ? 0 : number
  reporter.error('inexact-number', value, `This number would be changed to ${number}.`, {
    help: 'Put it in quotes, and the server reads it exactly.',
    replacement: `"${value.text}"`,
  })
  return undefined
}

/** The entries, without those that repeat a key, which are reported. */
export function distinctEntries<T extends Entry>(entries: readonly T[], reporter: Reporter): T[] {
  const seen = new Set<string>()
  return entries.filter(({ name }) => {
    if (!seen.has(name.text)) return seen.add(name.text)
    reporter.error('duplicate', name, `"${name.text}" is given twice.`, { help: 'Remove one.' })
    return false
  })
}

function isExactNumber(text: string, number: number): boolean {
  if (!Number.isFinite(number)) return false
  if (number === 0) return !/^[^e]*[1-9]/i.test(text)
  const whole = /^(-?\d+)(?:\.0+)?$/.exec(text)?.[1]
  if (whole === undefined || Number.isSafeInteger(number)) return true
  return BigInt(whole).toString() === number.toLocaleString('en-US', { useGrouping: false })
}
