import {
  GEOMETRY_DEPTHS,
  GEOMETRY_TYPES,
  geometryKeys,
  isRecord,
  MAX_DEGREES,
  positionProblem,
} from '@es-schema/schema'
import {
  expectKeys,
  expectList,
  expectNumber,
  expectObject,
  expectOneOf,
} from '../arguments/expect-argument.js'
import { expected } from '../arguments/invalid.js'
import { decodeNumber } from './number-codecs.js'
import { throwIfProblem, type CodecFactory, type Stored, type StoredObject } from './value-codec.js'
import { geometryType, parseWkt } from './wkt.js'

const GEOHASH_DIGITS = '0123456789bcdefghjkmnpqrstuvwxyz'

type Point = { lat: number; lon: number }

export function expectGeoPoint(value: unknown, path: string): Point {
  const { lat, lon } = expectKeys(value, path, ['lat', 'lon'], 'key of a point')
  return {
    lat: expectDegrees(lat, `${path}.lat`, MAX_DEGREES.lat),
    lon: expectDegrees(lon, `${path}.lon`, MAX_DEGREES.lon),
  }
}

export function expectGeoShape(value: unknown, path: string): StoredObject {
  const shape = expectObject(value, path)
  const type = expectOneOf(shape.type, `${path}.type`, GEOMETRY_TYPES)
  const { geometries, coordinates } = expectKeys(shape, path, geometryKeys(type))
  if (type === 'GeometryCollection') {
    const members = expectList(geometries, `${path}.geometries`)
    return {
      type,
      geometries: members.map((member, index) =>
        expectGeoShape(member, `${path}.geometries[${index}]`),
      ),
    }
  }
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
    return Array.from(list, (item, index) =>
      expectCoordinates(item, `${path}[${index}]`, depth - 1),
    )
  throwIfProblem(positionProblem(list), path)
  return Array.from(list, (item, index) => expectNumber(item, `${path}[${index}]`))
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
  const fraction = (parity: number) =>
    [...bits]
      .filter((_, position) => position % 2 === parity)
      .reduce((sum, bit, position) => sum + Number(bit) / 2 ** (position + 1), 0)
  return { lat: fraction(1) * 180 - 90, lon: fraction(0) * 360 - 180 }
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
