import {
  entriesOf,
  isJsonObject,
  isObjectMapping,
  mappingType,
  own,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'

/** The keys of a mapping that hold further mappings by name. */
const CHILDREN = ['properties', 'fields']
/** The root keys whose entries come and go one by one, and are each replaced whole. */
const SECTIONS = ['runtime', '_meta']

/** `declared`, plus all of `recorded` that it does not mention. */
export function mergeMappings(recorded: JsonObject, declared: JsonObject): JsonObject {
  if (startsAfresh(recorded, declared)) return declared
  const merged = Object.entries(declared).map(([key, value]): [string, JsonValue] => {
    const before = own(recorded, key)
    if (!isJsonObject(before) || !isJsonObject(value)) return [key, value]
    if (SECTIONS.includes(key)) return [key, { ...before, ...value }]
    if (!CHILDREN.includes(key)) return [key, value]
    const children = entriesOf(value).map(([name, child]) => {
      const earlier = own(before, name)
      return [name, isJsonObject(earlier) ? mergeMappings(earlier, child) : child] as const
    })
    return [key, { ...before, ...Object.fromEntries(children) }]
  })
  return { ...recorded, ...Object.fromEntries(merged) }
}

/** Names all that `whole` has and `part` does not mention, as in "the analyzer of `title`". */
export function mappingOmissions(whole: JsonObject, part: JsonObject, path = ''): string[] {
  if (startsAfresh(whole, part)) return []
  const prefix = path === '' ? '' : `${path}.`
  return Object.entries(whole).flatMap(([key, value]) => {
    const declared = own(part, key)
    if (![...CHILDREN, ...SECTIONS].includes(key) || !isJsonObject(value)) {
      if (declared !== undefined || key === 'type') return []
      return path === '' ? `the mapping's ${key}` : `the ${key} of \`${path}\``
    }
    return Object.entries(value).flatMap(([name, child]) => {
      const other = isJsonObject(declared) ? own(declared, name) : undefined
      if (other === undefined) return key === '_meta' ? `_meta.${name}` : `\`${prefix}${name}\``
      const goesOn = CHILDREN.includes(key) && isJsonObject(child) && isJsonObject(other)
      return goesOn ? mappingOmissions(child, other, prefix + name) : []
    })
  })
}

/** The mapping with some entries of `properties` and `runtime` replaced, or removed by undefined. */
export function withFieldMappings(
  mapping: JsonObject,
  replacements: ReadonlyMap<string, JsonObject | undefined>,
): JsonObject {
  const replaced = ['properties', 'runtime']
    .filter((key) => key in mapping)
    .map((key) => {
      const entries = entriesOf(mapping[key]).flatMap(([name, child]) => {
        const replacement = replacements.has(name) ? replacements.get(name) : child
        return replacement ? [[name, replacement] as const] : []
      })
      return [key, Object.fromEntries(entries)] as const
    })
  return { ...mapping, ...Object.fromEntries(replaced) }
}

/** A field of a new type keeps no parameter, but an object that becomes a list keeps its fields. */
function startsAfresh(before: JsonObject, after: JsonObject): boolean {
  if (isObjectMapping(before) && isObjectMapping(after))
    return 'properties' in before && !('properties' in after)
  return mappingType(before) !== mappingType(after)
}
