import { memoize } from '@es-schema/core'
import {
  closestName,
  type FieldSet,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import { TransferError } from '../../transfer-error.js'
import type { ImportOptions } from '../import-options.js'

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

/** Matches the names in a file to the fields of a model, and knows which to leave out. */
export class Columns {
  readonly #renamed = new Map<string, string>()
  readonly #ignored: ReadonlySet<string>

  constructor(
    readonly model: ResolvedModel,
    options: Pick<ImportOptions, 'column' | 'ignore'>,
  ) {
    this.#ignored = new Set(options.ignore?.map(exactName))
    for (const pair of options.column ?? []) {
      const [, column = '', name = ''] = /^(.+)=(.+)$/s.exec(pair) ?? []
      const match = matchOf(model, name)
      if (!match) {
        throw new TransferError(
          `--column "${pair}" names no field of ${model.name} that can be written.`,
          `Write --column "COLUMN=FIELD", with one of: ${this.fieldNames().join(', ')}.`,
        )
      }
      this.#renamed.set(exactName(column), match.path)
    }
  }

  /**
   * The name by which a column is matched to a field: its own, unless `--column` gave it another.
   */
  nameOf(column: string): string {
    return this.#renamed.size === 0 ? column : (this.#renamed.get(exactName(column)) ?? column)
  }

  isIgnored(column: string): boolean {
    return this.#ignored.size > 0 && this.#ignored.has(exactName(column))
  }

  isKnown(column: string): boolean {
    return this.matchOf(column) !== undefined
  }

  matchOf(column: string): ColumnMatch | undefined {
    return matchOf(this.model, this.nameOf(column))
  }

  fieldNames(): string[] {
    return this.model.fields.filter((field) => field.writable).map((field) => field.name)
  }
}

/**
 * Matches a column by the field's name, else by its stored name, else by either with case, spaces
 * and punctuation ignored.
 */
export function matchOf(set: FieldSet, name: string): ColumnMatch | undefined {
  const { exact, loose } = matchTables(set)
  const known = exact.get(name)
  if (known) return known
  const [only, second] = loose.get(looseName(name)) ?? []
  if (!only || second) return undefined
  // Cache the loose match for later rows, up to a limit, since a JSON file can have any number of
  // keys.
  if (exact.size < 10_000) exact.set(name, only)
  return only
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
  return { exact: new Map(names), loose }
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

function looseName(name: string): string {
  // The `$` of `$format`, and the `#` of an unnamed column such as `#3`, are kept, so that these
  // match no field.
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?!^[$#]\w+$)[^\p{L}\p{M}\p{N}]/gu, '')
}

/** Flags name columns exactly, so that they can tell `Name` from `name`. */
function exactName(column: string): string {
  return column.trim().normalize()
}
