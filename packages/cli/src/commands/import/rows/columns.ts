import { memoize } from '@es-schema/core'
import {
  closestName,
  type FieldSet,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import { CommandError } from '../../../program/command-error.js'
import type { ImportOptions } from '../import-options.js'

/** Where a column's values go. */
export interface Target {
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
    this.#ignored = new Set(options.ignore?.map(spelling))
    for (const pair of options.column ?? []) {
      const [, column = '', name = ''] = /^(.+)=(.+)$/s.exec(pair) ?? []
      const target = targetOf(model, name)
      if (!target) {
        throw new CommandError(
          `--column "${pair}" names no field of ${model.name} that can be written.`,
          `Write --column "COLUMN=FIELD", with one of: ${this.fieldNames().join(', ')}.`,
        )
      }
      this.#renamed.set(spelling(column), target.path)
    }
  }

  /** The name to match for a column of the file. */
  nameOf(column: string): string {
    return this.#renamed.size === 0 ? column : (this.#renamed.get(spelling(column)) ?? column)
  }

  isIgnored(column: string): boolean {
    return this.#ignored.size > 0 && this.#ignored.has(spelling(column))
  }

  isKnown(column: string): boolean {
    return this.targetOf(column) !== undefined
  }

  targetOf(column: string): Target | undefined {
    return targetOf(this.model, this.nameOf(column))
  }

  fieldNames(): string[] {
    return this.model.fields.filter((field) => field.writable).map((field) => field.name)
  }
}

/** By the name, else the stored name, else either whatever its case, spaces and punctuation. */
export function targetOf(set: FieldSet, name: string): Target | undefined {
  const { exact, loose } = targetTables(set)
  const known = exact.get(name)
  if (known) return known
  const [only, second] = loose.get(looseName(name)) ?? []
  if (!only || second) return undefined
  // Saves the work for the next row, but a file cannot grow the table without end.
  if (exact.size < 10_000) exact.set(name, only)
  return only
}

/** Why a name has no target. */
export function whyUnknown(set: FieldSet, name: string): string {
  const alike = targetTables(set).loose.get(looseName(name))
  if (alike) return `It could be ${[...alike].map(({ path }) => path).join(' or ')}.`
  if (set.fieldsByName.has(name)) return `${set.name}.${name} is computed, so it cannot be written.`
  const closest = closestName(
    name,
    targetsOf(set).map(({ path }) => path),
  )
  return `${set.name} has no such field.${closest ? ` Did you mean ${closest}?` : ''}`
}

const targetTables = memoize((set: FieldSet) => {
  const targets = targetsOf(set)
  const names = [
    ...targets.map((target) => [target.storedPath, target] as const),
    ...targets.map((target) => [target.path, target] as const),
  ]
  const loose = new Map<string, Target[]>()
  for (const [name, target] of names) {
    const others = loose.get(looseName(name))?.filter(({ path }) => path !== target.path)
    loose.set(looseName(name), [...(others ?? []), target])
  }
  return { exact: new Map(names), loose }
})

function targetsOf(set: FieldSet): Target[] {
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

function partsOf({ arity, embedded, type }: ResolvedField): readonly (readonly [string, string])[] {
  if (arity === 'list') return []
  if (embedded) return targetsOf(embedded).map(({ path, storedPath }) => [path, storedPath])
  return type.name === 'GeoPoint' ? POINT_PARTS : []
}

function looseName(name: string): string {
  // The `$` of `$format` and the `#` of a column with no name are no punctuation to pass over.
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?!^[$#]\w+$)[^\p{L}\p{M}\p{N}]/gu, '')
}

/** Flags name columns exactly, so that they can tell `Name` from `name`. */
function spelling(column: string): string {
  return column.trim().normalize()
}
