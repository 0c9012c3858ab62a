import { configured } from '@es-schema/core'
import { isSameDatabase, tableNamed, type Catalog } from '@es-schema/feed/internal'
import { fieldName, firstFree } from '@es-schema/introspect'
import { snakeCase, type Schema, type Source } from '@es-schema/schema'
import { blockText } from '../../init/from-file/block-text.js'

const USUAL_VARIABLE = 'DATABASE_URL'

export interface ChosenSource {
  readonly name: string
  /** Its block, unless the schema has it already. */
  readonly block?: string
  /** The variable that has yet to be set to the database's address. */
  readonly unset?: string
}

/** The schema's source for this database, or a new one. The address itself is never written. */
export async function chooseSource(
  catalog: Catalog,
  { sources = [], models }: Schema,
  url: string,
): Promise<ChosenSource> {
  const leadsHere = (address: string | undefined) => !!address && isSameDatabase(address, url)
  const same = sources.find((source) => leadsHere(configured(source.url)))
  if (same) return { name: same.name }

  // A source whose variable is not set is taken for this database if its tables are here.
  for (const source of sources.filter((one) => !configured(one.url))) {
    const tables = models.flatMap((one) =>
      one.source?.name === source.name ? one.source.table : [],
    )
    const found = await Promise.all(tables.map((table) => tableNamed(catalog, table)))
    const unset = variableOf(source)
    if (unset && found.every(Boolean)) return { name: source.name, unset }
  }

  const own = await catalog.database.row<{ name: string }>('SELECT current_database() AS name')
  const name = firstFree(
    [fieldName(own.name)],
    (one) => !/^(true|false|null)$/.test(one) && sources.every((source) => source.name !== one),
  )
  const prefix = snakeCase(name).toUpperCase().replace(/\W/g, '') || 'SOURCE'
  // A variable that names another database is someone else's, such as the application's.
  const variable = firstFree(
    [USUAL_VARIABLE, `${prefix}_${USUAL_VARIABLE}`],
    (one) =>
      sources.every((source) => variableOf(source) !== one) &&
      (!process.env[one] || leadsHere(process.env[one])),
  )
  const lines = ['provider = "postgresql"', `url = env("${variable}")`]
  const block = blockText('source', name, lines)
  return { name, block, ...(!process.env[variable] && { unset: variable }) }
}

function variableOf({ url }: Source): string | undefined {
  return typeof url === 'object' ? url.env : undefined
}
