import { isRecord } from '@es-schema/schema'
import type { SourceRecord } from '../input/source-record.js'
import type { Columns } from './columns.js'
import { plainTextPattern } from './plain-rows.js'
import { holdsText } from './read-scalar.js'
import type { RowPlan } from './row-plan.js'

const MAX_PATTERNS = 8
/** Making a pattern takes as long as reading many rows, so a file that suits none stops trying. */
const MAX_TRIES = 50
/** On a much longer line, a pattern could run out of stack. */
const MAX_LENGTH = 100_000

// These also match some text that is not JSON. That is a bad row, and never a fault of the file.
const BARE = String.raw`[\w.+-]+`
const COMMA = ', ?'
/** The parts of a hit that differ from one to the next, and that an import does not read. */
const UNREAD = /^_(?:score|version|seq_no|primary_term)$/
/** Keys that may, with another value, make a row a hit or a GeoJSON feature. */
const TELLS_FORMAT = /^(?:_.*|geometry)$/s

/**
 * Lets the first pass skip parsing a line of NDJSON or of a dump. From a row in which that pass found
 * nothing, it makes a pattern: the same keys in the same order, with any values that `PlainRows`
 * would pass. A line that matches it holds nothing new either, so it is only counted.
 */
export class PlainLines {
  skipped = 0
  readonly #patterns = new Map<string, RegExp>()
  #tries = 0
  #followsPlain = false

  constructor(private readonly columns: Columns) {}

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
    if (this.#tries === MAX_TRIES || this.#patterns.size === MAX_PATTERNS) return
    if (record.raw.length > MAX_LENGTH || this.#matches(record.raw)) return
    this.#tries++
    const leavesOut = plan.unknown.length + plan.ignored.length + plan.conflicts.length > 0
    // A row that stands below a bulk action has two lines.
    if (leavesOut || record.path || record.raw.includes('\n')) return
    const object: unknown = JSON.parse(record.raw)
    const source = record.key ? this.#hit(object, plan) : this.#row(object, plan, false)
    const pattern = source === undefined ? undefined : new RegExp(`^${source}$`)
    if (pattern?.test(record.raw)) this.#patterns.set(pattern.source, pattern)
  }

  #matches(line: string): boolean {
    if (line.length > MAX_LENGTH) return false
    for (const pattern of this.#patterns.values()) if (pattern.test(line)) return true
    return false
  }

  /** All but the id must stay as it is, such as the name of the index. */
  #hit(hit: unknown, plan: RowPlan): string | undefined {
    const { keyFields } = this.columns.model
    const id = keyFields.length === 1 && keyFields[0] && plainTextPattern(keyFields[0])
    if (!id || this.columns.isRenamed('_id') || !isRecord(hit) || typeof hit._id !== 'string')
      return undefined
    const mayBeRouted = '_routing' in hit || 'routing' in hit || 'fields' in hit
    // Where the model has a field for `_source`, its values decide whether a line is a hit.
    if (mayBeRouted || this.columns.takes('_source', hit._source)) return undefined
    return objectPattern(hit, (key, value) => {
      if (key === '_source') return this.#row(value, plan, true)
      if (key === '_id') return `"(${id})"`
      return UNREAD.test(key) ? BARE : literal(value)
    })
  }

  #row(row: unknown, { slots }: RowPlan, isInHit: boolean): string | undefined {
    return objectPattern(row, (key) => {
      const field = slots.find(({ whole }) => whole?.column === key)?.field
      if (!field || TELLS_FORMAT.test(key)) return undefined
      // An id that differs from the hit's is a fault of the file.
      if (isInHit && this.columns.model.keyFields.includes(field))
        return String.raw`(?:"\1"|(?=[1-9]\d{0,14}[,}])\1)`
      const text = plainTextPattern(field)
      if (text === undefined) return BARE
      if (field.arity !== 'list') return `(?:"${text}"|${BARE})`
      return holdsText(field) ? `(?:\\[(?:"${text}"(?:${COMMA}"${text}")*)?\\]|${BARE})` : BARE
    })
  }
}

function objectPattern(
  object: unknown,
  valuePattern: (key: string, value: unknown) => string | undefined,
): string | undefined {
  if (!isRecord(object)) return undefined
  const members: string[] = []
  for (const [key, value] of Object.entries(object)) {
    const pattern = valuePattern(key, value)
    if (pattern === undefined) return undefined
    members.push(`${literal(key)}: ?${pattern}`)
  }
  return `\\{${members.join(COMMA)}\\}`
}

function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[^\w"]/g, '\\$&')
}
