import { execFile } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { Client } from '@elastic/elasticsearch'
import pg from 'pg'
import { startPostgres } from '../../scripts/local-postgres.js'
import { REPORT_PEAK } from '../peak-memory.js'
import { SCHEMA, tablesOf } from './books.js'

const CLI = fileURLToPath(new URL('../../dist/es-schema.js', import.meta.url))

/** The addresses of the search server and of Postgres. */
export interface Servers {
  readonly search: string
  readonly postgres: string
}

export async function withPostgres<T>(
  search: string,
  settings: object,
  work: (servers: Servers) => Promise<T>,
): Promise<T> {
  const server = await startPostgres({ settings })
  return work({ search, postgres: server.url }).finally(() => server.remove())
}

export type Shop = Awaited<ReturnType<typeof openShop>>

/** A new database with this many books, a folder with their schema, and the name of an index for them. */
export async function withShop<T>(
  servers: Servers,
  books: number,
  work: (shop: Shop) => Promise<T>,
): Promise<T> {
  const shop = await openShop(servers)
  try {
    await shop.sql(tablesOf(books))
    // Postgres would otherwise do these during what is measured.
    await shop.sql('VACUUM ANALYZE')
    await shop.sql('CHECKPOINT')
    return await work(shop)
  } finally {
    await shop.close()
  }
}

async function openShop(servers: Servers) {
  const name = `bench_${randomUUID().slice(0, 8)}`
  const prefix = `${name}-`
  const admin = await connect(servers.postgres)
  await admin.query(`CREATE DATABASE ${name}`).finally(() => admin.end())
  const url = new URL(name, servers.postgres).href
  const database = await connect(url)
  const search = new Client({ node: servers.search })
  const folder = await mkdtemp(join(tmpdir(), 'es-schema-bench-feed-'))
  await writeFile(join(folder, 'schema.es'), SCHEMA)
  await writeFile(join(folder, 'peak.cjs'), REPORT_PEAK)
  const env = { ...process.env, PREFIX: prefix, DATABASE_URL: url }

  return {
    ...{ name, prefix, url, folder, search, servers, index: `${prefix}book` },
    sql: async (text: string, values?: unknown[]) => (await database.query(text, values)).rows,
    /** Runs the built command. The promise also has the `child` process. */
    command(...args: string[]) {
      const all = ['--require', './peak.cjs', CLI, ...args, '--url', servers.search]
      return promisify(execFile)(process.execPath, all, { cwd: folder, env })
    },
    async close() {
      const indexes = Object.keys(await search.indices.getAlias({ index: `${prefix}*` }))
      if (indexes.length > 0) await search.indices.delete({ index: indexes })
      await Promise.all([search.close(), database.end(), rm(folder, { recursive: true })])
    },
  }
}

async function connect(url: string) {
  const client = new pg.Client(url)
  await client.connect()
  return client
}
