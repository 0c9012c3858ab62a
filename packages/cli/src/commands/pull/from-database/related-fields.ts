import {
  findRelations,
  isFeedError,
  mostRowsPerParent,
  spellJoin,
  type Relation,
  type Table,
} from '@es-schema/feed/internal'
import { blockName, firstFree } from '@es-schema/introspect'
import { formatCount } from '@es-schema/schema'
import { blockText, commented, formatted } from '../../init/from-file/block-text.js'
import { columnFields, notDeleted, type FieldNames } from './column-fields.js'
import type { Design } from './design.js'
import { relationNames } from './name-relations.js'
import { isSecretTable } from './secret-names.js'

/** A change to one related row writes its whole document again, so longer lists are left out. */
const MAX_LIST_LENGTH = 1000
/** The server's limits for the lists of objects in an index, and for their objects in a document. */
const MAX_LISTS = 50
const MAX_OBJECTS = 10_000

export interface RelatedField {
  readonly table: Table
  /** Its line, with the comments above it. */
  readonly text: string
  /** The block of its type. */
  readonly block?: string
  /** How many fields its type has. Zero if it is left out. */
  readonly size: number
}

/** A field and a type for each table that is related to the model's. */
export async function relatedFields(
  design: Design,
  root: Table,
  model: string,
  names: FieldNames,
): Promise<RelatedField[]> {
  const { catalog } = design
  const room = { lists: MAX_LISTS, objects: MAX_OBJECTS }

  /** Why the list is too much for a document, if it is. Otherwise it takes its room. */
  async function excessOf({ steps: [first] }: Relation): Promise<string | undefined> {
    const most = await mostRowsPerParent(catalog.database, first.table, first.columns, root)
    if (most > MAX_LIST_LENGTH)
      return `one row has ${formatCount(most)} of them, and each change would write them all again. Narrow it with where:, or give ${first.table.label} a model of its own.`
    if (room.lists === 0 || most > room.objects)
      return `the server takes ${MAX_LISTS} lists of objects in a model, with ${formatCount(MAX_OBJECTS)} objects in a row.`
    room.lists--
    room.objects -= most
    return undefined
  }

  async function fieldFor(relation: Relation, name: string): Promise<RelatedField | string> {
    const { kind, table, steps, isCertain } = relation
    if (isSecretTable(table)) return 'it looks like secrets, and a search index is widely read.'
    if (!mayFollow(relation)) return "the database's user may not read it, or its keys."
    // A child's foreign key would only repeat the id of the row that holds it.
    const repeated = kind === 'child' || kind === 'children' ? steps[0].columns : []
    const columns = table.columns.filter((column) => !repeated.includes(column))
    const fields = await columnFields(design, table, columns)
    const size = fields.filter(({ isLeftOut }) => !isLeftOut).length
    if (size === 0) return 'it has no other column that can be copied.'

    const isList = kind === 'children' || kind === 'linked'
    const excess = isList ? await excessOf(relation) : undefined
    const type = nameType(design, model, blockName(name, { singular: isList }))
    const lines = fields.map(({ text }) => text)
    const block = blockText('type', type, lines)
    const { path, ...options } = await spellJoin(catalog, relation)
    const named = Object.entries(options).map(([key, text]) => `${key}: ${JSON.stringify(text)}`)
    const suffix = isList ? '[]' : isCertain ? '' : '?'
    const line = `${name} ${type}${suffix} @from(${[JSON.stringify(path), ...named].join(', ')})`
    if (excess) {
      const unused = `${commented(formatted(block).trimEnd().split('\n'))}\n`
      return { table, text: commented([`Left out: ${excess}`, line]), block: unused, size: 0 }
    }
    const where = notDeleted(table)
    const advice = `To leave deleted rows out, add ${where}${isCertain ? ', and make it optional' : ''}.`
    const hint = where ? `${commented([advice])}\n` : ''
    return { table, text: hint + line, block, size }
  }

  const relations = await findRelations(catalog, root)
  const fields: RelatedField[] = []
  for (const relation of relations) {
    const { table } = relation
    const name = names.take(relationNames(relation, relations))
    const field = await fieldFor(relation, name).catch((error: unknown) => {
      if (!isFeedError(error, 'PRIVILEGE')) throw error
      return "the database's user may not read all its rows."
    })
    fields.push(
      typeof field === 'string'
        ? { table, text: commented([`The table ${table.label} is left out: ${field}`]), size: 0 }
        : field,
    )
  }
  return fields
}

/** The feed reads the columns that join the tables, and orders the rows by their key. */
function mayFollow({ table, steps }: Relation): boolean {
  const key = table.indexes.find(({ isUnique }) => isUnique)?.columns ?? []
  return [
    ...steps.flatMap(({ columns, parentColumns }) => [...columns, ...parentColumns]),
    ...table.columns.filter(({ name }) => key.includes(name)),
  ].every(({ mayRead }) => mayRead)
}

/** `BookPublisher`, which leaves `Publisher` free for a model of that table. */
function nameType({ names }: Design, model: string, own: string): string {
  const candidates = [...(own.startsWith(model) ? [own] : []), model + own]
  return names.take(
    'type',
    firstFree(candidates, (name) => names.isFree('type', name)),
  )
}
