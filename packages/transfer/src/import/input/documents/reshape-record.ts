import { isRecord, own } from '@es-schema/schema'
import { Cell, newRecord, reparsed, valueIn, type SourceRecord } from '../source-record.js'

export function objectOf({ names, values }: SourceRecord): Record<string, unknown> {
  const object: Record<string, unknown> = {}
  // `Object.fromEntries` is several times slower. No format that is told by its keys has this one.
  names.forEach((name, position) => name === '__proto__' || (object[name] = values[position]))
  return object
}

/** The object under `key` as the row. Its text stays that of the whole, for the rejects file. */
export function innerRecord(record: SourceRecord, key: string): SourceRecord {
  const value = valueIn(record, key)
  const inner = isRecord(value) ? value : {}
  return newRecord(record.line, record.raw, Object.keys(inner), Object.values(inner), (parse) => {
    const outer = reparsed(record, parse)
    return isRecord(outer) ? own(outer, key) : undefined
  })
}

export function withColumn(record: SourceRecord, name: string, value: unknown): SourceRecord {
  return { ...record, names: [...record.names, name], values: [...record.values, value] }
}

/** The text of a value that can be an id: a string, a whole number, or a cell. */
export function idText(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  if (value instanceof Cell) return value.text || undefined
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : undefined
}
