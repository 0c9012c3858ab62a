import { isRecord, own } from '@es-schema/schema'
import type { Stored, StoredObject } from './value-codec.js'

/**
 * The value under a name that may be written with dots: to the server `{ "a.b": 1 }` and
 * `{ a: { b: 1 } }` are the same, and so is any mix of the two.
 */
export function storedValue(source: StoredObject, name: string): Stored | undefined {
  const found: Stored[] = []
  let dotted: StoredObject | undefined
  for (const key in source) {
    const value = own(source, key) ?? null
    if (key === name) found.push(value)
    else if (isBelow(key, name)) dotted = { ...dotted, [key.slice(name.length + 1)]: value }
    else if (isBelow(name, key)) found.push(...valuesInside(value, name.slice(key.length + 1)))
  }
  const [first] = found
  if (dotted && found.length === 1 && isRecord(first)) return { ...first, ...dotted }
  if (dotted) found.push(dotted)
  return found.length > 1 ? found.flat() : found[0]
}

function isBelow(path: string, parent: string): boolean {
  return path[parent.length] === '.' && path.startsWith(parent)
}

function valuesInside(value: Stored, name: string): Stored[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesInside(item, name))
  const inner = isRecord(value) ? storedValue(value, name) : undefined
  return inner === undefined ? [] : [inner]
}
