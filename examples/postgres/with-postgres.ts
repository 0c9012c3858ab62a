import { constants } from 'node:os'
import pg from 'pg'
import { startPostgres } from '../../scripts/local-postgres.js'

interface Postgres {
  readonly url: string
  readonly sql: (statements: string) => Promise<unknown>
  /** Aborts on Ctrl-C. */
  readonly signal: AbortSignal
}

/** Starts an empty Postgres for `use`. However that ends, the server is stopped and its data deleted. */
export async function withPostgres(use: (postgres: Postgres) => Promise<void>): Promise<void> {
  const interrupted = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      process.exitCode = 128 + constants.signals[name]
      interrupted.abort()
    })
  }

  let server
  try {
    server = await startPostgres()
    console.log(`Postgres is running on port ${server.port}.`)
    const { url } = server
    await use({ url, sql: (statements) => run(url, statements), signal: interrupted.signal })
  } catch (error) {
    if (!interrupted.signal.aborted) throw error
  } finally {
    await server?.remove()
    if (server) console.log('\nStopped Postgres, and deleted its data.')
  }
}

async function run(url: string, statements: string) {
  const client = new pg.Client(url)
  // A connection that breaks also fails the query, which reports it.
  client.on('error', () => {})
  await client.connect()
  return client.query(statements).finally(() => client.end())
}
