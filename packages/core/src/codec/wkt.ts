import { GEOMETRY_TYPES, type GeometryType } from '@es-schema/schema'
import type { Stored, StoredObject } from './value-codec.js'

/** The server takes the names in any case. */
export function geometryType(name: string): GeometryType | undefined {
  return GEOMETRY_TYPES.find((type) => type.toLowerCase() === name.toLowerCase())
}

/** Well-known text as the server accepts it, with its `BBOX`, in the shape of GeoJSON. */
export function parseWkt(text: string): StoredObject | undefined {
  const tokens = (text.match(/[(),]|[^\s(),]+/g) ?? []).reverse()
  const take = (token: string) =>
    tokens.at(-1)?.toUpperCase() === token && tokens.pop() !== undefined

  function list(item: () => Stored): Stored[] {
    if (take('EMPTY')) return []
    if (!take('(')) throw new SyntaxError(text)
    const items = [item()]
    while (take(',')) items.push(item())
    if (!take(')')) throw new SyntaxError(text)
    return items
  }

  function coordinates(): Stored {
    if (tokens.at(-1) === '(') return list(coordinates)
    const position: number[] = []
    while (Number.isFinite(Number(tokens.at(-1)))) position.push(Number(tokens.pop()))
    return position
  }

  function geometry(): StoredObject {
    const name = tokens.pop() ?? ''
    take('Z')
    const type = geometryType(name)
    if (type === 'GeometryCollection') return { type, geometries: list(geometry) }
    const items = list(coordinates)
    if (type === 'Point') return { type, coordinates: items.flat() }
    // Each point of a MULTIPOINT may or may not have its own brackets.
    if (type === 'MultiPoint') return { type, coordinates: items.map((item) => [item].flat(2)) }
    if (type) return { type, coordinates: items }
    const [west = null, east = null, north = null, south = null] = items.flat()
    return {
      type: name.toUpperCase() === 'BBOX' ? 'envelope' : name,
      coordinates: [
        [west, north],
        [east, south],
      ],
    }
  }

  try {
    const shape = geometry()
    return tokens.length === 0 ? shape : undefined
  } catch {
    return undefined
  }
}
