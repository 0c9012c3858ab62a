import { hash } from 'node:crypto'
import { isRecord } from '@es-schema/schema'
import { withText, type ParsedText, type Reading } from '../text-query.js'
import { bare, endOf, replaceParts } from './typed-words.js'

const LONGEST_CORRECTION = 200

/** It finds the same rows as the text that was typed. */
export function isAsTyped({ joined, ...reading }: Reading): boolean {
  return Object.keys(reading).length === 0
}

/** `typed` has no corrections yet. */
export function withReading(typed: ParsedText, reading: Reading): ParsedText {
  const { text, words } = typed
  if (!reading.corrections?.length) return { ...typed, reading }
  const corrected = new Map(reading.corrections)
  const parts = words.flatMap((word, position) => {
    const replacement = corrected.get(position)
    return replacement === undefined
      ? []
      : { start: word.start, end: endOf(word), text: replacement }
  })
  return { ...withText(typed, replaceParts(text, parts)), reading }
}

/** The `reading` of a result. */
export function describeReading(typed: ParsedText, reading: Reading) {
  const { leftOut } = typed
  const { corrections = [], ignored = [], optional = [] } = reading
  if (corrections.length + ignored.length + optional.length + leftOut.length === 0) return null
  const { text, words } = withReading(typed, reading)
  const wordsAt = (positions: readonly number[]) =>
    positions.map((position) => bare(words[position]?.text ?? ''))
  return {
    correctedText: corrections.length > 0 ? text : null,
    corrections: corrections.map(([position, word]) => ({
      typed: bare(typed.words[position]?.text ?? ''),
      corrected: bare(word),
    })),
    ignoredWords: [...new Set([...wordsAt(ignored), ...leftOut])],
    optionalWords: [...new Set(wordsAt(optional))],
  }
}

/** What a cursor holds of a reading. Nothing where it is the text as typed. */
export function readingForCursor(typed: ParsedText, reading: Reading): object | undefined {
  const isEmpty = Object.keys(reading).length === 0
  return typed.hasLanguage && !isEmpty ? { of: digestOf(typed), ...reading } : undefined
}

/** Undefined if the cursor has none for this text. Anyone can write a cursor, so all is checked. */
export function readingFromCursor(typed: ParsedText, held: unknown): Reading | undefined {
  if (!typed.hasLanguage || !isRecord(held) || held.of !== digestOf(typed)) return undefined
  const isPosition = (value: unknown): value is number =>
    typeof value === 'number' && value in typed.words
  const isCorrection = (value: unknown): value is [number, string] =>
    Array.isArray(value) && isPosition(value[0]) && isWord(value[1])
  const listOf = <T>(value: unknown, fits: (item: unknown) => item is T) =>
    Array.isArray(value) ? value.filter(fits).slice(0, typed.words.length) : []
  const { needed } = held
  return {
    corrections: listOf(held.corrections, isCorrection),
    isWidened: held.isWidened === true,
    isAlwaysPartial: held.isAlwaysPartial === true,
    skipped: listOf(held.skipped, isPosition),
    ...((needed === 'all' || (typeof needed === 'number' && isPosition(needed - 1))) && { needed }),
    ignored: listOf(held.ignored, isPosition),
    optional: listOf(held.optional, isPosition),
    ...(held.joined !== undefined && { joined: listOf(held.joined, isPosition) }),
  }
}

function isWord(value: unknown): boolean {
  return (
    typeof value === 'string' &&
    /^\S+$/.test(value) &&
    value.length <= LONGEST_CORRECTION &&
    value.isWellFormed()
  )
}

function digestOf({ text, mode, wanted }: ParsedText): string {
  return hash('sha256', `${mode} ${wanted} ${text}`, 'base64url').slice(0, 8)
}
