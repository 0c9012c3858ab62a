import { codecOf, type Stored } from '@es-schema/core'
import { isRecord, type ResolvedField } from '@es-schema/schema'
import { unexpectedValue } from './bad-value.js'
import type { Conventions } from './conventions.js'
import { readFloat } from './read-number.js'

const WKT_WITH_ALTITUDE = /^point\s*z?\s*\(\s*(\S+\s+\S+)\s+-?[\d.]+\s*\)$/i
/** Without a decimal point, the commas of `1,5,2` could be decimal marks. */
const TEXT_WITH_ALTITUDE = /^(-?\d+\.\d+\s*,[^,]+),\s*-?[\d.]+$/
const ALTITUDE_KEY = /^(?:z|alt|altitude|ele|elevation)$/

/** A point from text or from JSON. An altitude is cut, and counted. */
export function readPoint(value: unknown, field: ResolvedField, conventions: Conventions): unknown {
  const flat = withoutAltitude(value)
  if (flat !== undefined) conventions.cut.altitudes++
  const input = flat ?? value
  if (isRecord(input) && 'lat' in input && 'lon' in input) {
    const degrees = (part: unknown) =>
      readFloat(
        typeof part === 'string' ? part.replace(',', '.').replace(/\.\d{3}$/, '$&0') : part,
        field,
        conventions,
      )
    return { ...input, lat: degrees(input.lat), lon: degrees(input.lon) }
  }
  // The server would also take a word as a geohash, and pass over further numbers.
  const isPoint =
    typeof input === 'string'
      ? /^(?:point\s*\(\s*\S+\s+[^\s)]+\s*\)|[^,]+,[^,]+)$/i.test(input)
      : [isRecord(input) ? input.coordinates : input].flat().length === 2
  const point = isPoint ? codecOf(field).decode(input as Stored) : undefined
  if (point === undefined)
    throw unexpectedValue('a point, such as "48.86,2.35" (latitude first)', value)
  return point
}

/** Undefined if the value is no point with an altitude. */
function withoutAltitude(value: unknown): unknown {
  if (typeof value === 'string') {
    const position = WKT_WITH_ALTITUDE.exec(value)?.[1]
    return position ? `POINT (${position})` : TEXT_WITH_ALTITUDE.exec(value)?.[1]
  }
  if (Array.isArray(value))
    return value.length === 3 && typeof value[2] === 'number' ? value.slice(0, 2) : undefined
  if (!isRecord(value)) return undefined
  if (!('lat' in value)) return withoutAltitude(value.coordinates)
  const entries = Object.entries(value)
  const kept = entries.filter(([key]) => !ALTITUDE_KEY.test(key))
  return kept.length < entries.length ? Object.fromEntries(kept) : undefined
}
