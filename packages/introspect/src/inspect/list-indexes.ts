import { declarableIndex, indexPath, stringifyExact, type Connection } from '@es-schema/core'
import { readRecord } from '@es-schema/sync'
import { IntrospectError } from '../introspect-error.js'
import type { ConcreteIndex, IndexListing } from '../pulled-index.js'

/**
 * Looks up the concrete indexes behind each name, which may be given with or without the prefix. No
 * names means all indexes.
 */
export async function listIndexes(
  connection: Connection,
  prefix: string,
  names: readonly string[],
): Promise<IndexListing[]> {
  if (names.length === 0) return [await getIndexes(connection, `${prefix}*`)]
  const listings: IndexListing[] = []
  for (const name of names.flatMap((list) => list.split(','))) {
    if (name === '' || name.startsWith('_'))
      throw new IntrospectError(`"${name}" is not the name of an index.`)
    let listing = await getIndexes(connection, prefix + name)
    if (listing.indexes.size === 0 && prefix !== '' && name.startsWith(prefix)) {
      listing = await getIndexes(connection, name)
    }
    if (listing.indexes.size === 0) throw indexMissing(listing.requested, prefix)
    listings.push(listing)
  }
  return listings
}

async function getIndexes(connection: Connection, requested: string): Promise<IndexListing> {
  const { status, body } = await connection.send<unknown>(
    { method: 'GET', path: indexPath(requested), query: { expand_wildcards: 'open' } },
    { allow: [404] },
  )
  // A schema holds no bigints, and the server takes a long in quotes just as well.
  const text = JSON.stringify(status === 404 ? {} : body, (_, value: unknown) =>
    typeof value === 'bigint' ? stringifyExact(value) : value,
  )
  const server = await connection.server()
  const indexes = Object.entries(JSON.parse(text) as Record<string, ConcreteIndex>).map(
    ([name, index]) => {
      const { mappings, settings } = declarableIndex(
        server,
        { mappings: index.mappings, settings: index.settings.index },
        () => [readRecord(name, index.mappings)?.definition?.mappings ?? {}],
      )
      return [name, { ...index, mappings, settings: { index: settings } }] as const
    },
  )
  return { requested, indexes: new Map(indexes) }
}

function indexMissing(name: string, prefix: string): IntrospectError {
  const inPrefix = prefix && ` The datasource's prefix, "${prefix}", stands before every name.`
  return new IntrospectError(
    `There is no index, alias or data stream "${name}".${inPrefix}`,
    'Check the name, or run "es-schema pull --print" to see all that there are.',
    { code: 'INDEX_MISSING' },
  )
}
