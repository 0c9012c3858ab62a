import { describeValue } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { TransferError } from '../../transfer-error.js'
import type { ImportOptions } from '../import-options.js'
import { BadValue } from './bad-value.js'

/**
 * The ways in which a value can be ambiguous, by the flag that resolves each: a description, and
 * how to use the flag.
 */
const AMBIGUITIES = {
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

type FormatFlag = keyof typeof AMBIGUITIES

/** One value that could be read in more than one way. */
interface AmbiguousValue {
  readonly flag: FormatFlag
  readonly field: ResolvedField
  readonly text: string
  /**
   * The usual choice for this kind of file. It applies unless the file's unambiguous values all
   * show another.
   */
  readonly defaultChoice?: string | undefined
}

/**
 * Detects how a file writes dates and numbers. During the first pass, values that can be read in
 * only one way (`31/01/2024`) show the file's convention. During the second, that resolves the
 * ambiguous ones (`03/04/2024`). Values in the same column count first, and those in the rest of
 * the file only if the column has none.
 */
export class Conventions {
  /** Where the reader is, for messages. */
  line = 0
  column = ''
  readonly #choicesSeen = new Map<FormatFlag, Map<ResolvedField, Set<string>>>()
  readonly #ambiguous = new Map<string, AmbiguousValue & { line: number; column: string }>()
  #isDetected = false

  constructor(
    readonly options: ImportOptions,
    /** The delimiter, if the file is CSV or TSV. */
    readonly delimiter: string | undefined,
  ) {}

  /**
   * Picks one of a value's readings, which are keyed by the flag's choices, such as `dmy` and
   * `mdy`. Undefined if none is valid. In the first pass, the result for an ambiguous value is
   * provisional.
   */
  choose<Value>(
    ambiguous: AmbiguousValue,
    readings: Record<string, Value | undefined>,
  ): Value | undefined {
    const [first, second] = Object.entries(readings).filter(([, value]) => value !== undefined)
    if (!first) return undefined
    if (!second) this.#noteChoice(ambiguous, first[0])
    if (!second || first[1] === second[1]) return first[1]
    const choice = this.#isDetected ? this.#choiceFor(ambiguous) : undefined
    if (choice !== undefined) return readings[choice]
    this.reportAmbiguous(ambiguous)
    return first[1]
  }

  /**
   * In the first pass, remembers an ambiguous value for `finishDetection`. In the second, rejects
   * it.
   */
  reportAmbiguous(ambiguous: AmbiguousValue): void {
    if (this.#isDetected)
      throw new BadValue(`${describeAmbiguity(ambiguous)}. Use ${AMBIGUITIES[ambiguous.flag][1]}.`)
    const key = `${ambiguous.flag} ${ambiguous.field.path} ${ambiguous.defaultChoice}`
    if (!this.#ambiguous.has(key))
      this.#ambiguous.set(key, { ...ambiguous, line: this.line, column: this.column })
  }

  /**
   * Ends the first pass, and refuses the file if it does not resolve one of its ambiguous values.
   */
  finishDetection(): void {
    this.#isDetected = true
    const open = [...this.#ambiguous.values()].find(
      (ambiguous) => this.#choiceFor(ambiguous) === undefined,
    )
    if (!open) return
    const why =
      this.#choicesSeenFor(open).size > 1
        ? 'the file has both spellings'
        : 'nothing in the file settles it'
    throw new TransferError(
      `Line ${open.line}, column ${JSON.stringify(open.column)}: ${describeAmbiguity(open)}, and ${why}.`,
      `Use ${AMBIGUITIES[open.flag][1]}.`,
      { code: 'AMBIGUOUS' },
    )
  }

  /**
   * The detected conventions as flags. A part of the file, such as its rejected rows, may lack the
   * values that showed them. Empty if columns disagree.
   */
  flags(): string[] {
    const values = [...this.#ambiguous.values()].filter(
      ({ defaultChoice }) => defaultChoice === undefined,
    )
    const flags = new Set(
      values.map((ambiguous) => `${ambiguous.flag} ${this.#choiceFor(ambiguous)}`),
    )
    return flags.size === new Set(values.map(({ flag }) => flag)).size ? [...flags] : []
  }

  #noteChoice({ flag, field }: AmbiguousValue, choice: string): void {
    const byField = this.#choicesSeen.get(flag) ?? new Map<ResolvedField, Set<string>>()
    this.#choicesSeen.set(
      flag,
      byField.set(field, (byField.get(field) ?? new Set<string>()).add(choice)),
    )
  }

  #choicesSeenFor({ flag, field }: AmbiguousValue): ReadonlySet<string> {
    const byField = this.#choicesSeen.get(flag)
    return (
      byField?.get(field) ??
      new Set([...(byField?.values() ?? [])].flatMap((choices) => [...choices]))
    )
  }

  #choiceFor(ambiguous: AmbiguousValue): string | undefined {
    const choices = this.#choicesSeenFor(ambiguous)
    if (ambiguous.defaultChoice === undefined)
      return choices.size === 1 ? [...choices][0] : undefined
    return choices.size === 0 || choices.has(ambiguous.defaultChoice)
      ? ambiguous.defaultChoice
      : undefined
  }
}

function describeAmbiguity({ flag, text }: AmbiguousValue): string {
  return `${describeValue(text)} ${AMBIGUITIES[flag][0]}`
}
