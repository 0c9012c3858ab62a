import { indexPath, stringifyExact, type Connection } from '@es-schema/core'
import { CommandError } from '../../../program/command-error.js'
import type { Listing, ServerIndex } from '../infer/pulled-index.js'

/** What the names stand for. Each may be given with or without the prefix; none means all. */
export async function readListings(
  connection: Connection,
  prefix: string,
  names: readonly string[],
): Promise<Listing[]> {
  if (names.length === 0) return [await readListing(connection, `${prefix}*`)]
  const listings: Listing[] = []
  for (const name of names.flatMap((list) => list.split(','))) {
    if (name === '' || name.startsWith('_'))
      throw new CommandError(`"${name}" is not the name of an index.`)
    let listing = await readListing(connection, prefix + name)
    if (listing.indexes.size === 0 && prefix !== '' && name.startsWith(prefix)) {
      listing = await readListing(connection, name)
    }
    if (listing.indexes.size === 0) throw missing(listing.asked, prefix)
    listings.push(listing)
  }
  return listings
}

async function readListing(connection: Connection, asked: string): Promise<Listing> {
  const { status, body } = await connection.send<unknown>(
    { method: 'GET', path: indexPath(asked), query: { expand_wildcards: 'open' } },
    { allow: [404] },
  )
  // A schema holds no bigints, and the server takes a long in quotes just as well.
  const text = JSON.stringify(status === 404 ? {} : body, (_, value: unknown) =>
    typeof value === 'bigint' ? stringifyExact(value) : value,
  )
  return {
    asked,
    indexes: new Map(Object.entries(JSON.parse(text) as Record<string, ServerIndex>)),
  }
}

function missing(name: string, prefix: string): CommandError {
  const inPrefix = prefix && ` The datasource's prefix, "${prefix}", stands before every name.`
  return new CommandError(
    `There is no index, alias or data stream "${name}".${inPrefix}`,
    'Check the name, or run "es-schema pull --print" to see all that there are.',
    { code: 'INDEX_MISSING' },
  )
}
