import { memoize } from '@es-schema/core'
import { closestName, type FieldSet, type ResolvedField } from '@es-schema/schema'

/** The field that a column fills. */
export interface ColumnMatch {
  readonly field: ResolvedField
  /** For a dotted column, the rest of its path: inside an object, or `lat` or `lon` of a point. */
  readonly rest?: string
  readonly path: string
  readonly storedPath: string
}

const POINT_PARTS = [
  ['lat', 'lat'],
  ['lat', 'latitude'],
  ['lon', 'lon'],
  ['lon', 'lng'],
  ['lon', 'longitude'],
] as const

/**
 * Matches a column by the field's name, else by its stored name, else by either with case, spaces
 * and punctuation ignored.
 */
export function matchOf(set: FieldSet, name: string): ColumnMatch | undefined {
  const { exact, loose } = matchTables(set)
  const known = exact.get(name)
  if (known !== undefined) return known ?? undefined
  const [only, second] = loose.get(looseName(name)) ?? []
  const match = second ? undefined : only
  // Cache the answer for later rows, up to a limit, since a JSON file can have any number of keys.
  if (exact.size < 10_000) exact.set(name, match ?? null)
  return match
}

/** Explains why a column matches no field. */
export function whyUnknown(set: FieldSet, name: string): string {
  const alike = matchTables(set).loose.get(looseName(name))
  if (alike) return `It could be ${[...alike].map(({ path }) => path).join(' or ')}.`
  if (set.fieldsByName.has(name)) return `${set.name}.${name} is computed, so it cannot be written.`
  const closest = closestName(
    name,
    possibleMatches(set).map(({ path }) => path),
  )
  return `${set.name} has no such field.${closest ? ` Did you mean ${closest}?` : ''}`
}

const matchTables = memoize((set: FieldSet) => {
  const matches = possibleMatches(set)
  const names = [
    ...matches.map((match) => [match.storedPath, match] as const),
    ...matches.map((match) => [match.path, match] as const),
  ]
  const loose = new Map<string, ColumnMatch[]>()
  for (const [name, match] of names) {
    const others = loose.get(looseName(name))?.filter(({ path }) => path !== match.path)
    loose.set(looseName(name), [...(others ?? []), match])
  }
  return { exact: new Map<string, ColumnMatch | null>(names), loose }
})

function possibleMatches(set: FieldSet): ColumnMatch[] {
  return set.fields
    .filter((field) => field.writable)
    .flatMap((field) => [
      { field, path: field.name, storedPath: field.storedName },
      ...partsOf(field).map(([rest, stored]) => ({
        field,
        rest,
        path: `${field.name}.${rest}`,
        storedPath: `${field.storedName}.${stored}`,
      })),
    ])
}

function partsOf({
  arity,
  embedded,
  traits,
}: ResolvedField): readonly (readonly [string, string])[] {
  if (arity === 'list') return []
  if (embedded) return possibleMatches(embedded).map(({ path, storedPath }) => [path, storedPath])
  return traits.kind === 'geoPoint' ? POINT_PARTS : []
}

/** Which coordinate a column of this name holds, if any. */
export function pointPart(column: string): 'lat' | 'lon' | undefined {
  return POINT_PARTS.find(([, name]) => name === column.toLowerCase())?.[0]
}

/** What two names must share to match. */
export function looseName(name: string): string {
  // The `$` of `$format`, and the `#` of an unnamed column such as `#3`, are kept, so that these
  // match no field.
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?!^[$#]\w+$)[^\p{L}\p{M}\p{N}]/gu, '')
}
