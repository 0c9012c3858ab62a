import { isJsonObject, type JsonValue } from '../json.js'

export const MAX_DEGREES = { lat: 90, lon: 180 }

/** How many lists stand around a position, in each GeoJSON geometry. */
export const GEOMETRY_DEPTHS = {
  Point: 0,
  MultiPoint: 1,
  LineString: 1,
  MultiLineString: 2,
  Polygon: 2,
  MultiPolygon: 3,
}

export type GeometryType = keyof typeof GEOMETRY_DEPTHS | 'GeometryCollection'

export const GEOMETRY_TYPES = [
  ...Object.keys(GEOMETRY_DEPTHS),
  'GeometryCollection',
] as GeometryType[]

/** The keys that a geometry may have. GeoJSON's optional `bbox` is not among them. */
export function geometryKeys(type: GeometryType) {
  return ['type', type === 'GeometryCollection' ? 'geometries' : 'coordinates'] as const
}

export function positionProblem({ length }: readonly unknown[]): string | undefined {
  return length === 2 || length === 3
    ? undefined
    : 'A position is [longitude, latitude], with an optional height.'
}

/** `[lon, lat]` within their ranges, with an optional height. */
export function isValidPosition(value: JsonValue | undefined): boolean {
  if (!Array.isArray(value) || !value.every((part) => typeof part === 'number')) return false
  const [lon = NaN, lat = NaN] = value
  return (
    !positionProblem(value) && Math.abs(lon) <= MAX_DEGREES.lon && Math.abs(lat) <= MAX_DEGREES.lat
  )
}

/**
 * A geometry that every mapping accepts: it is not empty, its positions are in range, its lines
 * have two of them and its rings are closed. A write checks only the structure and leaves the rest
 * to the server, since `coerce` and `ignore_malformed` make it accept more.
 */
export function isValidGeometry(value: JsonValue | undefined): boolean {
  if (!isJsonObject(value)) return false
  const type = GEOMETRY_TYPES.find((known) => known === value.type)
  if (type === undefined) return false
  if (type === 'GeometryCollection') {
    const { geometries } = value
    return Array.isArray(geometries) && geometries.length > 0 && geometries.every(isValidGeometry)
  }
  return areValidCoordinates(value.coordinates, type, GEOMETRY_DEPTHS[type])
}

function areValidCoordinates(
  value: JsonValue | undefined,
  type: GeometryType,
  depth: number,
): boolean {
  if (depth === 0) return isValidPosition(value)
  if (!Array.isArray(value) || value.length === 0) return false
  if (!value.every((item) => areValidCoordinates(item, type, depth - 1))) return false
  if (depth > 1 || type === 'MultiPoint') return true
  if (type.endsWith('LineString')) return value.length >= 2
  return value.length >= 4 && JSON.stringify(value[0]) === JSON.stringify(value.at(-1))
}
