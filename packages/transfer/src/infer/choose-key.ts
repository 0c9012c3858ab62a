import { idText } from '../import/input/documents/reshape-record.js'
import type { RecordStream } from '../import/input/record-stream.js'
import { valueIn, type SourceRecord } from '../import/input/source-record.js'
import { fromExtendedJson } from '../import/rows/extended-json.js'
import { looseName } from '../import/rows/match-field.js'
import { SeenIds } from '../import/seen-ids.js'
import { withComment, type FieldShape } from './field-shape.js'
import type { FileProfile, KeyProfile } from './file-profile.js'

const MAX_ID_BYTES = 512
const MAX_CANDIDATES = 3
/** From this many rows on, a first column of codes is hardly unique by chance. */
const MANY_ROWS = 50
const KEY_NAME = /(?:^|[\W_])(?:id|key|code|no|nr|number|slug|isbn|ean|ref)$/i

export interface KeyedFields {
  readonly fields: readonly FieldShape[]
  /** What import needs for this key. */
  readonly options: { allowDuplicates?: true; ignore?: string[] }
}

interface KeyContext {
  readonly profile: FileProfile
  readonly modelName: string
  /** Starts another pass over the rows. */
  readonly reopen: () => Promise<RecordStream>
}

/** Marks the id, and the routing of a dump. A field is added for whichever no column holds. */
export async function chooseKey(
  columns: readonly FieldShape[],
  context: KeyContext,
): Promise<KeyedFields> {
  const { profile } = context
  if (profile.ids.count === 0) {
    const keyed = await withIdColumn(columns, context)
    return withRouting({ fields: keyed, options: {} }, profile)
  }
  const [isUnique] = await areUnique([({ key }) => key?.id], context)
  const attributes = profile.ids.count < profile.rows ? ['@id', '@default(uuid())'] : ['@id']
  const column =
    profile.ids.count === profile.rows ? columnWith(profile.ids, columns, profile) : undefined
  const fields = column
    ? marked(columns, column, attributes)
    : [{ ...added('id', attributes), comments: ["The documents' _id."] }, ...columns]
  return withRouting({ fields, options: isUnique ? {} : { allowDuplicates: true } }, profile)
}

async function withIdColumn(
  columns: readonly FieldShape[],
  context: KeyContext,
): Promise<FieldShape[]> {
  const { profile, modelName } = context
  const names = ['id', `${looseName(modelName)}id`, 'uuid', 'guid', 'sku']
  const named = [
    ...columns.filter(({ column }) => column === '_id'),
    ...names.flatMap((name) => columns.filter(({ column }) => looseName(column) === name)),
  ]
  const first = columns.slice(0, 1).filter(({ column, type }) => {
    const isCode = type === 'Keyword' && profile.columns.get(column)?.text?.withSpaces === 0
    return /^\p{L}/u.test(column) && (isKeyName(column) || (isCode && profile.rows >= MANY_ROWS))
  })
  const candidates = [...new Set([...named, ...first])]
    .filter((field) => field.arity === 'required' && canBeKey(field, profile))
    .slice(0, MAX_CANDIDATES)
  const readers = candidates.map(
    ({ column }) =>
      (record: SourceRecord) =>
        idText(fromExtendedJson(valueIn(record, column))),
  )
  const unique = await areUnique(readers, context)
  const id = candidates.find((_, position) => unique[position])
  if (id) {
    const doubt = !named.includes(id) && 'Taken as the id, since no two rows of the file share it.'
    return marked(columns, id, ['@id'], doubt)
  }
  const why = named[0]
    ? `${JSON.stringify(named[0].column)} cannot tell all rows apart`
    : 'The file has no id'
  const comments = [`${why}, so each import adds the rows anew. Use --replace to load it again.`]
  return [{ ...added('id', ['@id', '@default(uuid())']), comments }, ...columns]
}

function isKeyName(column: string): boolean {
  return KEY_NAME.test(column.replace(/(?<=[a-z])(?=[A-Z])/g, ' '))
}

function withRouting(keyed: KeyedFields, profile: FileProfile): KeyedFields {
  const { fields, options } = keyed
  const { routings, rows } = profile
  if (routings.count === 0) return keyed
  if (routings.count < rows) return { fields, options: { ...options, ignore: ['_routing'] } }
  const column = columnWith(
    routings,
    fields.filter(({ attributes }) => !attributes),
    profile,
  )
  const field = { ...added('routing', ['@routing']), comments: ["The documents' _routing."] }
  return { fields: column ? marked(fields, column, ['@routing']) : [...fields, field], options }
}

/** The column that repeats the key. One that only some rows have must be named like an id. */
function columnWith(key: KeyProfile, columns: readonly FieldShape[], profile: FileProfile) {
  const same = columns.filter((field) => key.isRepeatedIn(field.column) && canBeKey(field, profile))
  return (
    same.find(({ column }) => looseName(column) === 'id') ??
    same.find(({ arity }) => arity === 'required')
  )
}

function canBeKey({ column, type, arity }: FieldShape, profile: FileProfile): boolean {
  const text = profile.columns.get(column)?.text
  if (arity === 'list' || text?.hasEmpty || (text?.maxBytes ?? 0) > MAX_ID_BYTES) return false
  return type === 'Int' || type === 'BigInt' || type === 'String' || type === 'Keyword'
}

function added(column: string, attributes: readonly string[]): FieldShape {
  return { column, isAdded: true, type: 'String', arity: 'required', attributes }
}

function marked(
  fields: readonly FieldShape[],
  key: FieldShape,
  attributes: readonly string[],
  comment: string | false = false,
) {
  return fields.map((field) =>
    field === key
      ? withComment<FieldShape>({ ...field, arity: 'required', attributes }, comment)
      : field,
  )
}

/** For each way to read an id from a row, whether no two rows give the same. */
async function areUnique(
  readers: readonly ((record: SourceRecord) => string | undefined)[],
  { profile, reopen }: KeyContext,
): Promise<boolean[]> {
  if (readers.length === 0) return []
  const checks = readers.map((read) => ({ read, seen: new SeenIds(profile.rows), isUnique: true }))
  for await (const batch of (await reopen()).batches) {
    for (const check of checks) {
      check.isUnique &&= batch.every((record) => {
        const id = record.problem ? undefined : check.read(record)
        return id === undefined || check.seen.add(id, record.line) === undefined
      })
    }
    if (checks.every(({ isUnique }) => !isUnique)) break
  }
  return checks.map(({ isUnique }) => isUnique)
}
