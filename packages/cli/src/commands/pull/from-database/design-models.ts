import { labelOf, tableNamed, type Catalog, type Table } from '@es-schema/feed/internal'
import type { Schema } from '@es-schema/schema'
import { CommandError } from '../../../program/command-error.js'
import { formatted } from '../../init/from-file/block-text.js'
import { chooseSource, type ChosenSource } from './choose-source.js'
import { Design } from './design.js'
import { tableModel } from './table-model.js'

const LISTED_TABLES = 30

export interface PulledTable {
  readonly model: string
  readonly table: string
  /** False if the schema had a model for the table, which stays as it is. */
  readonly added: boolean
  /** The other tables that an added model reads. */
  readonly related: readonly string[]
}

export interface DesignedModels {
  readonly source: ChosenSource
  readonly models: readonly PulledTable[]
  /** What to append to the schema. */
  readonly blocks: readonly string[]
}

/** A model for each named table of the database at `url`, unless the schema has one. */
export async function designModels(
  catalog: Catalog,
  { url, names, schema }: { url: string; names: readonly string[]; schema: Schema },
  warn: (message: string) => void,
): Promise<DesignedModels> {
  if (names.length === 0) throw noTableNamed(catalog)
  const tables = new Set<Table>()
  for (const name of names) tables.add(await catalog.find(name))
  const source = await chooseSource(catalog, schema, url)
  const known = new Map<Table | undefined, string>()
  for (const model of schema.models)
    if (model.source?.name === source.name)
      known.set(await tableNamed(catalog, model.source.table), model.name)

  const design = new Design(catalog, schema, warn)
  // Models choose their names before any type does.
  const named = [...tables].map((table) => ({
    table,
    model: known.get(table) ?? design.nameModel(table),
  }))
  const blocks = source.block ? [source.block] : []
  const models: PulledTable[] = []
  for (const { table, model } of named) {
    const made = known.has(table) ? undefined : await tableModel(design, table, model, source.name)
    blocks.push(...(made?.blocks ?? []))
    models.push({ model, table: table.label, added: !!made, related: made?.related ?? [] })
  }
  const all = [...blocks, ...design.enumBlocks].map((block) => formatted(block).trimEnd())
  return { source, models, blocks: all }
}

function noTableNamed({ names, database }: Catalog): CommandError {
  const tables = names.filter(({ kind }) => 'rp'.includes(kind)).map(labelOf)
  const more = tables.length > LISTED_TABLES ? `, and ${tables.length - LISTED_TABLES} more` : ''
  return new CommandError(
    'Name the table whose rows you want to search, as in "es-schema pull --from URL book".',
    `${database.place} has: ${tables.slice(0, LISTED_TABLES).join(', ') || 'no table'}${more}.`,
  )
}
