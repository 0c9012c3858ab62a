import { isRecord } from '@es-schema/schema'
import {
  expectKeys,
  expectList,
  expectNumber,
  expectObject,
  expectOneOf,
} from '../arguments/expect-argument.js'
import { expected, invalid } from '../arguments/invalid.js'
import { decodeNumber } from './number-codecs.js'
import type { CodecFactory, Stored, StoredObject } from './value-codec.js'
import { GEOMETRY_DEPTHS, GEOMETRY_TYPES, geometryType, parseWkt } from './wkt.js'

const GEOHASH_DIGITS = '0123456789bcdefghjkmnpqrstuvwxyz'

type Point = { lat: number; lon: number }

export function expectGeoPoint(value: unknown, path: string): Point {
  const { lat, lon } = expectKeys(value, path, ['lat', 'lon'], 'key of a point')
  return { lat: expectDegrees(lat, `${path}.lat`, 90), lon: expectDegrees(lon, `${path}.lon`, 180) }
}

export function expectGeoShape(value: unknown, path: string): StoredObject {
  const shape = expectObject(value, path)
  const type = expectOneOf(shape.type, `${path}.type`, GEOMETRY_TYPES)
  if (type === 'GeometryCollection') {
    const members = expectList(
      expectKeys(shape, path, ['type', 'geometries']).geometries,
      `${path}.geometries`,
    )
    return {
      type,
      geometries: members.map((member, position) =>
        expectGeoShape(member, `${path}.geometries[${position}]`),
      ),
    }
  }
  const { coordinates } = expectKeys(shape, path, ['type', 'coordinates'])
  return {
    type,
    coordinates: expectCoordinates(coordinates, `${path}.coordinates`, GEOMETRY_DEPTHS[type]),
  }
}

export const geoPointCodec: CodecFactory = () => ({
  encode: expectGeoPoint,
  decode: decodePoint,
  isOneValue: (stored) => typeof stored[0] === 'number',
})

export const geoShapeCodec: CodecFactory = () => ({ encode: expectGeoShape, decode: decodeShape })

function expectDegrees(value: unknown, path: string, limit: number): number {
  const degrees = expectNumber(value, path)
  if (Math.abs(degrees) > limit) throw expected(path, `degrees from -${limit} to ${limit}`, value)
  return degrees
}

function expectCoordinates(value: unknown, path: string, depth: number): Stored {
  const list = expectList(value, path)
  if (depth > 0)
    return Array.from(list, (item, position) =>
      expectCoordinates(item, `${path}[${position}]`, depth - 1),
    )
  if (list.length < 2 || list.length > 3)
    throw invalid(path, 'A position is [longitude, latitude], with an optional height.')
  return Array.from(list, (item, position) => expectNumber(item, `${path}[${position}]`))
}

function decodePoint(stored: Stored | undefined): Point | undefined {
  if (Array.isArray(stored)) return point(stored[1], stored[0])
  if (isRecord(stored)) {
    return 'lat' in stored
      ? point(stored.lat, stored.lon)
      : decodePoint(stored.coordinates ?? stored.geohash)
  }
  if (typeof stored !== 'string') return undefined
  if (/^\s*point/i.test(stored)) return decodePoint(parseWkt(stored))
  const [lat, lon] = stored.split(',')
  return lon === undefined ? decodeGeohash(stored) : point(lat, lon)
}

function point(storedLat: Stored | undefined, storedLon: Stored | undefined): Point | undefined {
  const [lat, lon] = [decodeNumber(storedLat), decodeNumber(storedLon)]
  return lat === undefined || lon === undefined ? undefined : { lat, lon }
}

/** The server takes the south-west corner of the cell. */
function decodeGeohash(hash: string): Point | undefined {
  if (!/^[0-9b-hjkmnp-z]+$/.test(hash)) return undefined
  const bits = [...hash]
    .map((digit) => GEOHASH_DIGITS.indexOf(digit).toString(2).padStart(5, '0'))
    .join('')
  const share = (parity: number) =>
    [...bits]
      .filter((_, position) => position % 2 === parity)
      .reduce((sum, bit, position) => sum + Number(bit) / 2 ** (position + 1), 0)
  return { lat: share(1) * 180 - 90, lon: share(0) * 360 - 180 }
}

function decodeShape(stored: Stored | undefined): StoredObject | undefined {
  if (typeof stored === 'string') return decodeShape(parseWkt(stored))
  if (!isRecord(stored) || typeof stored.type !== 'string') return undefined
  const { coordinates, geometries } = stored
  if (stored.type.toLowerCase() === 'envelope') return envelopeAsPolygon(coordinates)
  const type = geometryType(stored.type)
  if (type === 'GeometryCollection' && Array.isArray(geometries)) {
    const members = geometries.map(decodeShape)
    return members.every((member) => member !== undefined)
      ? { type, geometries: members }
      : undefined
  }
  return type && Array.isArray(coordinates) ? { type, coordinates } : undefined
}

/** GeoJSON has no envelope. */
function envelopeAsPolygon(corners: Stored | undefined): StoredObject | undefined {
  const [topLeft, bottomRight] = Array.isArray(corners) ? corners.map(decodePoint) : []
  if (!topLeft || !bottomRight) return undefined
  const [west, north, east, south] = [topLeft.lon, topLeft.lat, bottomRight.lon, bottomRight.lat]
  return {
    type: 'Polygon',
    coordinates: [
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
        [west, south],
      ],
    ],
  }
}
