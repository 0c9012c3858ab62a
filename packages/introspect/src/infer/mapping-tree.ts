import { entriesOf, isObjectMapping, type JsonObject } from '@es-schema/schema'

export function holdsFields(mapping: JsonObject): boolean {
  return entriesOf(mapping.properties).length > 0
}

/** Every field and object under a mapping, by its dotted path. */
export function mappedPaths(mapping: JsonObject, prefix = ''): [string, JsonObject][] {
  return entriesOf(mapping.properties).flatMap(([name, inner]): [string, JsonObject][] => [
    [prefix + name, inner],
    ...mappedPaths(inner, `${prefix}${name}.`),
  ])
}

export function without(object: JsonObject, ...keys: readonly string[]): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)))
}

/** `newer`, with the fields that only `older` has. */
export function withOlderFields(newer: JsonObject, older: JsonObject): JsonObject {
  if (!isObjectMapping(newer) || !holdsFields(older)) return newer
  const fields = new Map(entriesOf(newer.properties))
  for (const [name, old] of entriesOf(older.properties)) {
    const current = fields.get(name)
    fields.set(name, current ? withOlderFields(current, old) : old)
  }
  return { ...newer, properties: Object.fromEntries(fields) }
}

/**
 * The server returns a field named `a.b` as a field `b` inside an object `a`. This restores the
 * dotted name.
 */
export function withDottedField(mapping: JsonObject, name: string): JsonObject {
  const field = name.includes('.') && new Map(mappedPaths(mapping)).get(name)
  if (!field) return mapping
  const others = entriesOf(withoutPath(mapping, name).properties)
  return { ...mapping, properties: Object.fromEntries([...others, [name, field]]) }
}

function withoutPath(mapping: JsonObject, path: string): JsonObject {
  const kept = entriesOf(mapping.properties).flatMap(([name, inner]): [string, JsonObject][] => {
    if (name === path) return []
    if (!path.startsWith(`${name}.`)) return [[name, inner]]
    const rest = withoutPath(inner, path.slice(name.length + 1))
    return holdsFields(rest) ? [[name, rest]] : []
  })
  return { ...mapping, properties: Object.fromEntries(kept) }
}
