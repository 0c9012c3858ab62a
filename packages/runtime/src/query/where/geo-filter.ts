import { expected, expectGeoPoint, expectGeoShape, expectKeys, invalid } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { clause, type Condition } from './condition.js'
import { exactPath } from './exact-path.js'

const DISTANCE = /^(\d+(?:\.\d+)?(?:e[+-]?\d+)?) ?(mm|cm|m|km|in|ft|yd|mi|nmi)$/

export function near(field: ResolvedField, operand: unknown, path: string): Condition {
  const { within, ...point } = expectKeys(operand, path, ['lat', 'lon', 'within'], 'key of near')
  const centre = expectGeoPoint(point, path)
  const distance = expectDistance(within, `${path}.within`)
  return clause({ geo_distance: { distance, [exactPath(field)]: centre } })
}

/** A box whose left edge is east of its right edge crosses the date line. */
export function inBox(field: ResolvedField, operand: unknown, path: string): Condition {
  const corners = expectKeys(operand, path, ['topLeft', 'bottomRight'], 'corner')
  const top_left = expectGeoPoint(corners.topLeft, `${path}.topLeft`)
  const bottom_right = expectGeoPoint(corners.bottomRight, `${path}.bottomRight`)
  if (top_left.lat < bottom_right.lat)
    throw invalid(path, '`topLeft` lies south of `bottomRight`. Swap their latitudes.')
  return clause({ geo_bounding_box: { [exactPath(field)]: { top_left, bottom_right } } })
}

export function relatesTo(
  field: ResolvedField,
  relation: string,
  operand: unknown,
  path: string,
): Condition {
  const shape = expectGeoShape(operand, path)
  return clause(
    { geo_shape: { [exactPath(field)]: { shape, relation } } },
    { spansValues: relation !== 'intersects' },
  )
}

/** A distance above zero as the server reads it, from metres or from text such as `'5km'`. */
export function expectDistance(value: unknown, path: string): string {
  const text = typeof value === 'number' ? `${value}m` : value
  const [, amount, unit] = (typeof text === 'string' && DISTANCE.exec(text)) || []
  if (Number(amount) > 0 && Number.isFinite(Number(amount))) return `${amount}${unit}`
  throw expected(path, "a distance above zero, such as '500m', '5km' or '3mi'", value)
}
