import { isJsonObject, type JsonValue } from '@es-schema/schema'

type Test = (value: JsonValue | undefined) => boolean

export const isPosition: Test = (value) => {
  if (!Array.isArray(value) || !value.every((part) => typeof part === 'number')) return false
  const [lon = NaN, lat = NaN] = value
  return value.length <= 3 && Math.abs(lon) <= 180 && Math.abs(lat) <= 90
}

function listOf(test: Test, least = 1): Test {
  return (value) => Array.isArray(value) && value.length >= least && value.every(test)
}

const isLine = listOf(isPosition, 2)
const isRing: Test = (value) =>
  listOf(isPosition, 4)(value) &&
  Array.isArray(value) &&
  JSON.stringify(value[0]) === JSON.stringify(value.at(-1))

const COORDINATES = new Map<JsonValue | undefined, Test>([
  ['Point', isPosition],
  ['MultiPoint', listOf(isPosition)],
  ['LineString', isLine],
  ['MultiLineString', listOf(isLine)],
  ['Polygon', listOf(isRing)],
  ['MultiPolygon', listOf(listOf(isRing))],
])

export const isGeometry: Test = (value) => {
  if (!isJsonObject(value)) return false
  if (value.type === 'GeometryCollection') return listOf(isGeometry)(value.geometries)
  return COORDINATES.get(value.type)?.(value.coordinates) ?? false
}
