import { createHash } from 'node:crypto'
import { LISTED } from '../fed-model.js'
import type { Key } from '../plan/feed-plan.js'
import type { Database } from '../postgres/database.js'
import type { FailedRow } from '../public-types.js'
import { keyText } from '../read/assemble-rows.js'

export interface Failure extends Omit<FailedRow, 'key'> {
  /** Pairs of a column and its value, since `jsonb` would reorder an object's keys. */
  readonly key: readonly (readonly [string, string])[]
  /** The id of the row's document, if its key makes one. */
  readonly document: string | undefined
}

/** The rows of one feed that do not fit. A version keeps a slow writer from undoing a later one. */
export class FailureLog {
  constructor(
    private readonly database: Database,
    private readonly feed: string,
  ) {}

  /** Gives those that are new, or have another reason than before. */
  async add(failures: readonly Failure[], version: bigint): Promise<Failure[]> {
    const byHash = new Map(failures.map((one) => [hashOf(one.key.map(([, value]) => value)), one]))
    const rows = [...byHash].map(([hash, one]) => ({
      ...one,
      hash,
      document: one.document && this.database.storable(one.document),
      reason: this.database.storable(one.reason),
    }))
    const changed = await this.database.rows<{ hash: string }>(
      `WITH given AS (
        SELECT * FROM json_to_recordset($2) AS (hash text, key jsonb, document text, "column" text, reason text)
      ), saved AS (
        INSERT INTO es_schema.failure AS f (feed, hash, key, document, "column", reason, version)
        SELECT $1, hash, key, document, "column", reason, $3 FROM given
        ON CONFLICT (feed, hash) DO UPDATE SET key = excluded.key, document = excluded.document,
          "column" = excluded."column", reason = excluded.reason, version = $3 WHERE f.version <= $3
      )
      SELECT hash FROM given WHERE reason IS DISTINCT FROM (
        SELECT reason FROM es_schema.failure f WHERE feed = $1 AND f.hash = given.hash)`,
      [this.feed, JSON.stringify(rows), String(version)],
    )
    return changed.flatMap(({ hash }) => byHash.get(hash) ?? [])
  }

  /** These rows fit now, or are gone. */
  async clear(keys: readonly Key[], version: bigint): Promise<void> {
    const any = 'SELECT FROM es_schema.failure WHERE feed = $1 LIMIT 1'
    if (keys.length === 0 || (await this.database.rows(any, [this.feed])).length === 0) return
    await this.database.rows(
      'DELETE FROM es_schema.failure WHERE feed = $1 AND hash = ANY ($2) AND version <= $3',
      [this.feed, keys.map(hashOf), String(version)],
    )
  }

  /** After a pass, what it did not meet again is gone. */
  async clearBefore(version: bigint): Promise<void> {
    const query = 'DELETE FROM es_schema.failure WHERE feed = $1 AND version < $2'
    await this.database.rows(query, [this.feed, String(version)])
  }

  /** Those of these documents whose rows do not fit. */
  async among(ids: readonly string[]): Promise<Set<string>> {
    const byStored = new Map(ids.map((id) => [this.database.storable(id), id]))
    const rows = await this.database.rows<{ document: string }>(
      'SELECT document FROM es_schema.failure WHERE feed = $1 AND document = ANY ($2)',
      [this.feed, [...byStored.keys()]],
    )
    return new Set(rows.flatMap(({ document }) => byStored.get(document) ?? []))
  }

  async count(): Promise<number> {
    const query = 'SELECT count(*)::int AS count FROM es_schema.failure WHERE feed = $1'
    return (await this.database.row<{ count: number }>(query, [this.feed])).count
  }

  async first(): Promise<FailedRow[]> {
    const rows = await this.database.rows<Failure>(
      `SELECT key, "column", reason FROM es_schema.failure WHERE feed = $1
      ORDER BY length(key::text), key::text LIMIT ${LISTED}`,
      [this.feed],
    )
    return rows.map(asFailedRow)
  }

  async *keys(): AsyncGenerator<Key[]> {
    for (let after: string | undefined = ''; after !== undefined;) {
      const rows: (Failure & { hash: string })[] = await this.database.rows(
        'SELECT hash, key FROM es_schema.failure WHERE feed = $1 AND hash > $2 ORDER BY hash LIMIT 1000',
        [this.feed, after],
      )
      yield rows.map(({ key }) => key.map(([, value]) => value))
      after = rows.at(-1)?.hash
    }
  }
}

export function asFailedRow({ key, column, reason }: Failure): FailedRow {
  return { key: Object.fromEntries(key), column, reason }
}

/** A key can be longer than an index entry may be. */
function hashOf(key: Key): string {
  return createHash('sha256').update(keyText(key)).digest('base64url').slice(0, 22)
}
