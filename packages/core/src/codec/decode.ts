import { isRecord, own, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { describeValue } from '../arguments/invalid.js'
import { fieldDriftError } from '../errors/drift-error.js'
import { EsError } from '../errors/es-error.js'
import { codecOf } from './codec-of.js'
import { constantDefault } from './defaults.js'
import { wholeField, type SelectedField, type Selection } from './selection.js'
import { storedValue } from './stored-value.js'
import type { Stored, StoredObject } from './value-codec.js'

const REPAIR =
  'If an old instance or another program wrote it, `es-schema push --repair` converts and fills such rows.'

export type Row = Record<string, unknown>

/** A hit of a search, or a document of `_mget`. */
export interface StoredRow {
  readonly _index: string
  readonly _id: string
  readonly _source?: StoredObject | undefined
  readonly fields?: StoredObject | undefined
}

/** A row with every selected field, or a `DECODE` error that names the index, the id and the field. */
export function decodeRow(model: ResolvedModel, selection: Selection, hit: StoredRow): Row {
  const source = hit._source ?? {}
  const row: Row = {}
  for (const selected of selection.fields) {
    const { field } = selected
    let stored = field.origin === 'source' ? valueOf(source, field) : undefined
    if (field.origin === 'script') stored = own(hit.fields ?? {}, field.storedPath)
    else if (stored === undefined) stored = partOfId(model, field, hit._id)
    row[field.name] = decodeField(selected, stored, hit)
  }
  return row
}

/** Some elements of a list of objects, as the row `hit` would have them. */
export function decodeElements(
  list: ResolvedField,
  elements: readonly StoredObject[],
  hit: StoredRow,
): Row[] {
  return decodeField(wholeField(list), [...elements], hit) as Row[]
}

/** Decodes a bucket key, a sort value or a doc value, whose form can differ from that in `_source`. */
export function decodeIndexed(field: ResolvedField, value: Stored, index: string): unknown {
  return value === null
    ? null
    : (indexedValue(field, value) ?? fail(field, mismatch(field, value), { _index: index }))
}

function indexedValue(field: ResolvedField, value: Stored): unknown {
  const codec = codecOf(field)
  return codec.decodeIndexed ? codec.decodeIndexed(value) : codec.decode(value)
}

function valueOf(
  source: StoredObject,
  { storedName, embedded, traits }: ResolvedField,
): Stored | undefined {
  if (embedded) return storedValue(source, storedName)
  const value = own(source, storedName)
  const mayHaveDots = traits.kind === 'json' || storedName.includes('.')
  return value === undefined && mayHaveDots ? storedValue(source, storedName) : value
}

/** Reads an id field from `_id`, since other programs often leave it out of `_source`. */
function partOfId(
  { idFields }: ResolvedModel,
  field: ResolvedField,
  id: string,
): string | undefined {
  const position = idFields.indexOf(field)
  if (position === -1) return undefined
  if (idFields.length === 1) return id
  const parts = id.split(':')
  try {
    return parts.length === idFields.length ? decodeURIComponent(parts[position] ?? '') : undefined
  } catch {
    return undefined
  }
}

function decodeField(selected: SelectedField, stored: Stored | undefined, hit: StoredRow): unknown {
  const { field } = selected
  if (field.drift?.reads === 'none') fail(field, 'cannot be read.', hit)
  const isScalar = stored !== undefined && stored !== '' && typeof stored !== 'object'
  if (isScalar && field.arity !== 'list') return decodeValue(selected, stored, hit)
  if (stored === undefined) return valueWhenAbsent(selected, hit)
  if (field.traits.kind === 'json' && field.arity !== 'list') return codecOf(field).decode(stored)
  if (field.traits.kind === 'json')
    return stored === null ? [] : [codecOf(field).decode(stored)].flat()

  const values = valuesOf(field, stored)
  if (field.arity === 'list') return values.map((value) => decodeValue(selected, value, hit))
  if (values.length > 1)
    fail(
      field,
      `holds ${values.length} values, but is declared as one. Declare it as ${field.type.name}[].`,
      hit,
    )
  if (values[0] !== undefined) return decodeValue(selected, values[0], hit)
  return field.arity === 'optional' ? null : valueWhenAbsent(selected, hit)
}

/**
 * The values as the server counts them: nested lists are flattened, and null, or "" for a number,
 * is none.
 */
function valuesOf(field: ResolvedField, stored: Stored): Stored[] {
  if (stored === null || (stored === '' && field.traits.kind === 'number')) return []
  if (!Array.isArray(stored)) return [stored]
  if (stored.length > 0 && !field.embedded && codecOf(field).isOneValue?.(stored)) return [stored]
  return stored.every((item) => typeof item !== 'object' && item !== '')
    ? stored
    : stored.flatMap((item) => valuesOf(field, item))
}

function valueWhenAbsent(selected: SelectedField, hit: StoredRow): unknown {
  const { field } = selected
  const fallback = constantDefault(field)
  if (fallback !== undefined) return fallback
  if (field.arity === 'list') return []
  if (field.arity === 'optional' || field.traits.kind === 'json') return null
  if (field.embedded) return decodeValue(selected, {}, hit)
  return fail(
    field,
    `has no value, but is required. Declare it as ${field.type.name}?, or give it a constant @default.`,
    hit,
  )
}

function decodeValue({ field, inner }: SelectedField, stored: Stored, hit: StoredRow): unknown {
  if (!inner) {
    const value =
      field.origin === 'script' ? indexedValue(field, stored) : codecOf(field).decode(stored)
    return value ?? fail(field, mismatch(field, stored), hit)
  }
  if (!isRecord(stored)) return fail(field, mismatch(field, stored), hit)
  const object: Row = {}
  for (const child of inner)
    object[child.field.name] = decodeField(child, valueOf(stored, child.field), hit)
  return object
}

function mismatch(field: ResolvedField, stored: Stored): string {
  return `holds ${describeValue(stored)}, which is not a valid ${field.type.name}. Correct the row, or change the field's type.`
}

function fail(
  field: ResolvedField,
  problem: string,
  { _index: index, _id: id }: { _index: string; _id?: string },
): never {
  if (field.drift && field.drift.reads !== 'all') {
    const where = !id ? 'one of its values' : `its value in row "${id}"`
    throw fieldDriftError(field, `this client cannot read ${where}`)
  }
  const location = id === undefined ? `In "${index}"` : `In row "${id}" of "${index}"`
  throw new EsError('DECODE', `${location}, the field \`${field.path}\` ${problem} ${REPAIR}`, {
    index,
    ...(id !== undefined && { id }),
    field: field.path,
  })
}
