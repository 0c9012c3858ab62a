import type { SourceRecord } from '../input/source-record.js'
import type { RowPlan } from '../rows/row-plan.js'

const MAX_PATTERNS = 8
/** Making a pattern takes as long as reading many rows, so a file that suits none stops trying. */
const MAX_TRIES = 50
/** On a much longer line, a pattern could run out of stack. */
const MAX_LENGTH = 100_000

/** The source of a regular expression for the lines that are like this row, if one can be made. */
export type PatternMaker = (record: SourceRecord, plan: RowPlan) => string | undefined

/**
 * Lets the first pass skip parsing a line. From a row in which that pass found nothing, it makes a
 * pattern: the same columns in the same order, with any values that `PlainRows` would pass. A line
 * that matches it holds nothing new either, so it is only counted.
 */
export class PlainLines {
  skipped = 0
  readonly #patterns: RegExp[] = []
  #tries = 0
  #followsPlain = false

  constructor(private readonly patternOf: PatternMaker) {}

  /** Call it for every line. One that follows an unknown line is read: that may be its bulk action. */
  skips(line: string): boolean {
    const followsPlain = this.#followsPlain
    this.#followsPlain = this.#matches(line)
    if (!followsPlain || !this.#followsPlain) return false
    this.skipped++
    return true
  }

  /** Call it with a plain row that the first pass has checked. */
  learn(record: SourceRecord, plan: RowPlan): void {
    if (this.#tries === MAX_TRIES || this.#patterns.length === MAX_PATTERNS) return
    if (record.raw.length > MAX_LENGTH || this.#matches(record.raw)) return
    this.#tries++
    const leavesOut = plan.unknown.length + plan.ignored.length + plan.conflicts.length > 0
    // A row with its bulk action, or with a line break in a cell, has several lines.
    if (leavesOut || record.path || record.raw.includes('\n')) return
    const source = this.patternOf(record, plan)
    const pattern = source === undefined ? undefined : new RegExp(`^${source}$`)
    if (pattern?.test(record.raw)) this.#patterns.unshift(pattern)
  }

  #matches(line: string): boolean {
    if (line.length > MAX_LENGTH) return false
    for (const pattern of this.#patterns) if (pattern.test(line)) return true
    return false
  }
}
