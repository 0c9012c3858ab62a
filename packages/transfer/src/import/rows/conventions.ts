import type { ResolvedField } from '@es-schema/schema'
import { TransferError } from '../../transfer-error.js'
import type { ImportOptions } from '../import-options.js'
import type { TableHeader } from '../input/table/open-table.js'
import {
  AMBIGUITIES,
  describeAmbiguity,
  type AmbiguousValue,
  type FormatFlag,
} from './ambiguities.js'
import { BadValue } from './bad-value.js'
import { PostgresArrays } from './postgres-arrays.js'

/** A comma and any space, but not the comma inside a time such as "Jan 1, 2024 @ 10:00:00.000". */
const KIBANA_SEPARATOR = /,\s(?!\d{4}\s@\s)/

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
  /** Whether the row is a document of an index, whose values are in their stored form. */
  isStored = false
  /** Whether the first pass has ended. */
  isDetected = false
  /** How many values lost a part that their type cannot hold. */
  readonly cut = { times: 0, altitudes: 0 }
  readonly arrays: PostgresArrays
  /** The delimiter, if the file is a table. */
  readonly delimiter: string | undefined
  /** These two are the options, or else what the program that wrote the file always uses. */
  readonly listSeparator: string | RegExp | undefined
  readonly decimal: ImportOptions['decimal']
  readonly #choicesSeen = new Map<FormatFlag, Map<ResolvedField, Set<string>>>()
  readonly #ambiguous = new Map<string, AmbiguousValue & { line: number; column: string }>()

  constructor(
    readonly options: ImportOptions,
    header?: Pick<TableHeader, 'delimiter' | 'dialect'>,
  ) {
    const isKibana = header?.dialect === 'kibana'
    this.delimiter = header?.delimiter
    this.listSeparator = options.listSeparator ?? (isKibana ? KIBANA_SEPARATOR : undefined)
    this.decimal = options.decimal ?? (isKibana && this.delimiter === ',' ? 'point' : undefined)
    this.arrays = new PostgresArrays({ ...options, dialect: header?.dialect })
  }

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
    if (!second) this.noteChoice(ambiguous.flag, ambiguous.field, first[0])
    if (!second || first[1] === second[1]) return first[1]
    const choice = this.isDetected ? this.#choiceFor(ambiguous) : undefined
    if (choice !== undefined) return readings[choice]
    this.reportAmbiguous(ambiguous)
    return first[1]
  }

  /**
   * In the first pass, remembers an ambiguous value for `finishDetection`. In the second, rejects
   * it.
   */
  reportAmbiguous(ambiguous: AmbiguousValue): void {
    if (this.isDetected)
      throw new BadValue(`${describeAmbiguity(ambiguous)}. Use ${AMBIGUITIES[ambiguous.flag][1]}.`)
    const key = `${ambiguous.flag} ${ambiguous.field.path} ${ambiguous.defaultChoice}`
    if (!this.#ambiguous.has(key))
      this.#ambiguous.set(key, { ...ambiguous, line: this.line, column: this.column })
  }

  /**
   * Ends the first pass, and refuses the file if it does not resolve one of its ambiguous values.
   */
  finishDetection(): void {
    this.isDetected = true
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

  /** Notes a value that can be read in only one way. */
  noteChoice(flag: FormatFlag, field: ResolvedField, choice: string): void {
    if (this.#choicesSeen.get(flag)?.get(field)?.has(choice)) return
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
