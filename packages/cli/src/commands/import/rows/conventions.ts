import { describeValue } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { CommandError } from '../../../program/command-error.js'
import type { ImportOptions } from '../import-options.js'
import { BadValue } from './bad-value.js'

/** What a value can leave open, under the flag that settles it. */
const QUESTIONS = {
  '--date-order': ['could have the day or the month first', '--date-order dmy or --date-order mdy'],
  '--decimal': [
    'could have a decimal mark or a thousands separator',
    '--decimal point or --decimal comma',
  ],
  '--first-year': [
    'does not give its century',
    'the earliest year that it can mean, such as --first-year 1950',
  ],
  '--list-separator': [
    'could be one value or several',
    '--list-separator "," (or ";", or "|"), or --list-separator none',
  ],
} as const

type Question = keyof typeof QUESTIONS

/** One value that could be read in more than one way. */
interface Doubt {
  readonly question: Question
  readonly field: ResolvedField
  readonly text: string
  /** The usual answer for this kind of file, which holds unless the file speaks against it. */
  readonly usual?: string | undefined
}

/**
 * How this file spells dates and numbers. The first reading gathers the values that can be read in
 * only one way; these then settle the others, in their own column or else across the file.
 */
export class Conventions {
  /** Where the reader is, for messages. */
  line = 0
  column = ''
  readonly #evidence = new Map<Question, Map<ResolvedField, Set<string>>>()
  readonly #doubts = new Map<string, Doubt & { line: number; column: string }>()
  #isSettled = false

  constructor(
    readonly options: ImportOptions,
    /** Of a table. */
    readonly delimiter: string | undefined,
  ) {}

  /** The right one of a value's readings, each under its answer; undefined if it has none. */
  choose<Value>(doubt: Doubt, readings: Record<string, Value | undefined>): Value | undefined {
    const [first, second] = Object.entries(readings).filter(([, value]) => value !== undefined)
    if (!first) return undefined
    if (!second) this.#learn(doubt, first[0])
    if (!second || first[1] === second[1]) return first[1]
    const response = this.#isSettled ? this.#answer(doubt) : undefined
    if (response !== undefined) return readings[response]
    this.raise(doubt)
    return first[1]
  }

  /** Notes a value that needs an answer. */
  raise(doubt: Doubt): void {
    if (this.#isSettled)
      throw new BadValue(`${sentence(doubt)}. Use ${QUESTIONS[doubt.question][1]}.`)
    const key = `${doubt.question} ${doubt.field.path} ${doubt.usual}`
    if (!this.#doubts.has(key))
      this.#doubts.set(key, { ...doubt, line: this.line, column: this.column })
  }

  /** Ends the first reading, and refuses the file if a question is still open. */
  settle(): void {
    this.#isSettled = true
    const open = [...this.#doubts.values()].find((doubt) => this.#answer(doubt) === undefined)
    if (!open) return
    const why =
      this.#answers(open).size > 1
        ? 'the file has both spellings'
        : 'nothing in the file settles it'
    throw new CommandError(
      `Line ${open.line}, column ${JSON.stringify(open.column)}: ${sentence(open)}, and ${why}.`,
      `Use ${QUESTIONS[open.question][1]}.`,
      { code: 'AMBIGUOUS' },
    )
  }

  /** The answers that the whole file gave, which a part of it may need as flags. */
  flags(): string[] {
    const doubts = [...this.#doubts.values()].filter(({ usual }) => usual === undefined)
    const flags = new Set(doubts.map((doubt) => `${doubt.question} ${this.#answer(doubt)}`))
    return flags.size === new Set(doubts.map(({ question }) => question)).size ? [...flags] : []
  }

  #learn({ question, field }: Doubt, response: string): void {
    const byField = this.#evidence.get(question) ?? new Map<ResolvedField, Set<string>>()
    this.#evidence.set(
      question,
      byField.set(field, (byField.get(field) ?? new Set<string>()).add(response)),
    )
  }

  #answers({ question, field }: Doubt): ReadonlySet<string> {
    const byField = this.#evidence.get(question)
    return (
      byField?.get(field) ??
      new Set([...(byField?.values() ?? [])].flatMap((responses) => [...responses]))
    )
  }

  #answer(doubt: Doubt): string | undefined {
    const responses = this.#answers(doubt)
    if (doubt.usual === undefined) return responses.size === 1 ? [...responses][0] : undefined
    return responses.size === 0 || responses.has(doubt.usual) ? doubt.usual : undefined
  }
}

function sentence({ question, text }: Doubt): string {
  return `${describeValue(text)} ${QUESTIONS[question][0]}`
}
