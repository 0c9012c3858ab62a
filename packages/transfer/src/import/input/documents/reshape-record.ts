import { isRecord, own } from '@es-schema/schema'
import { Cell, reparsed, valueIn, type SourceRecord } from '../source-record.js'

export function objectOf({ names, values }: SourceRecord): Record<string, unknown> {
  return Object.fromEntries(names.map((name, position) => [name, values[position]]))
}

/** The object under `key` as the row. Its text stays that of the whole, for the rejects file. */
export function innerRecord(record: SourceRecord, key: string): SourceRecord {
  const value = valueIn(record, key)
  const inner = isRecord(value) ? value : {}
  return {
    line: record.line,
    raw: record.raw,
    names: Object.keys(inner),
    values: Object.values(inner),
    reparse(parse) {
      const outer = reparsed(record, parse)
      return isRecord(outer) ? own(outer, key) : undefined
    },
  }
}

export function withColumn(record: SourceRecord, name: string, value: unknown): SourceRecord {
  return { ...record, names: [...record.names, name], values: [...record.values, value] }
}

/** The text of a value that can be an id: a string, a whole number, or a cell. */
export function idText(value: unknown): string | undefined {
  if (value instanceof Cell) return value.text || undefined
  return ['string', 'number', 'bigint'].includes(typeof value) ? String(value) : undefined
}
