import { isRecord } from '@es-schema/schema'

// JSON that can also carry bigints, dates and bytes. Every array starts with a tag that names its
// type, so user data is never mistaken for one of those.
type Wire = string | number | boolean | null | [string, ...Wire[]] | { [key: string]: Wire }

export function toWire(value: unknown): string {
  return JSON.stringify(pack(value))
}

export function fromWire(text: string): unknown {
  return unpack(JSON.parse(text))
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
}

export function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))
}

function pack(value: unknown): Wire {
  if (typeof value === 'bigint') return ['bigint', String(value)]
  if (value instanceof Date) return ['date', value.getTime()]
  if (value instanceof Uint8Array) return ['bytes', toBase64(value)]
  if (Array.isArray(value)) return ['list', ...value.map(pack)]
  if (!isRecord(value)) return (value ?? null) as Wire
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  return Object.fromEntries(entries.map(([key, item]) => [key, pack(item)]))
}

function unpack(wire: unknown): unknown {
  if (isRecord(wire))
    return Object.fromEntries(Object.entries(wire).map(([key, item]) => [key, unpack(item)]))
  if (!Array.isArray(wire)) return wire
  const [tag, ...items] = wire as unknown[]
  if (tag === 'list') return items.map(unpack)
  if (tag === 'bigint') return BigInt(String(items[0]))
  if (tag === 'date') return new Date(Number(items[0]))
  if (tag === 'bytes') return fromBase64(String(items[0]))
  throw new SyntaxError('A list has no known tag.')
}
