import { FeedError } from '../feed-error.js'
import { checkUrl, driverUrls, schemaInUrl, unreadableUrl } from './connection-url.js'
import { lacksTls } from './database-error.js'
import { Database } from './database.js'
import { quoteName } from './quote.js'

const OLDEST_VERSION = 14

const SESSION_SETTINGS = {
  // Values arrive as text, in forms that do not depend on how the server is set up.
  client_encoding: 'UTF8',
  DateStyle: 'ISO',
  TimeZone: 'UTC',
  IntervalStyle: 'postgres',
  bytea_output: 'hex',
  extra_float_digits: '1',
  default_transaction_isolation: 'read committed',
  // Far below `deadlock_timeout`, so that the feed gives way before Postgres would pick a victim.
  lock_timeout: '100ms',
  // A policy that hides rows becomes an error. Otherwise their documents would be deleted.
  row_security: 'off',
  // Compiling a query takes longer than reading a page does.
  jit: 'off',
}

/**
 * Postgres finds an operator by the search path. Without its extension's schema there, `citext` would
 * silently be compared as `text`, and a join would miss rows that its foreign key accepts.
 */
const SEARCH_PATH = `SELECT set_config('search_path', concat_ws(', ', $1::text,
  nullif(current_setting('search_path'), ''),
  (SELECT string_agg(DISTINCT extnamespace::regnamespace::text, ', ') FROM pg_extension
    WHERE extnamespace <> 'pg_catalog'::regnamespace
      AND EXISTS (SELECT FROM pg_operator WHERE oprname = '=' AND oprnamespace = extnamespace))), false)`

/** Connects, and sets the session up for the feed. An abort of `signal` closes the connection. */
export async function openDatabase(url: string, signal?: AbortSignal): Promise<Database> {
  const { database, processId } = await connect(url, signal)
  try {
    const server = await database.row<{ pid: number; version: number; encoding: string }>(
      `SELECT pg_backend_pid() AS pid, current_setting('server_version_num')::int / 10000 AS version,
        current_setting('server_encoding') AS encoding`,
    )
    if (server.version < OLDEST_VERSION) {
      const message = `${database.place} is Postgres ${server.version}, and the feed needs ${OLDEST_VERSION} or later.`
      throw new FeedError('SOURCE', message)
    }
    if (server.pid !== processId) await expectOwnSession(database, server.pid, url, signal)
    const schema = schemaInUrl(url)
    await applySettings(database, SESSION_SETTINGS)
    await database.rows(SEARCH_PATH, [schema ? quoteName(schema) : null])
    database.isUnicode = server.encoding === 'UTF8'
    return database
  } catch (error) {
    await database.close()
    throw error
  }
}

/** Opens the database, calls `use`, and closes it. */
export async function withDatabase<Result>(
  url: string,
  signal: AbortSignal | undefined,
  use: (database: Database) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase(url, signal)
  try {
    return await use(database)
  } finally {
    await database.close()
  }
}

export async function applySettings(
  database: Database,
  settings: Readonly<Record<string, string>>,
): Promise<void> {
  await database.rows(
    'SELECT set_config(name, value, false) FROM unnest($1::text[], $2::text[]) AS s(name, value)',
    [Object.keys(settings), Object.values(settings)],
  )
}

async function connect(url: string, signal: AbortSignal | undefined) {
  checkUrl(url)
  const [first, withoutTls] = driverUrls(url)
  return connectTo(first, signal).catch((error: unknown) => {
    if (withoutTls === undefined || !lacksTls(error)) throw error
    return connectTo(withoutTls, signal)
  })
}

async function connectTo(url: string, signal: AbortSignal | undefined) {
  const { default: driver } = await import('pg')
  let client
  try {
    client = new driver.Client({
      connectionString: url,
      fallback_application_name: 'es-schema feed',
      connectionTimeoutMillis: 15_000,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    })
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw unreadableUrl()
    const message = `The database's address names a file that cannot be read: ${error.message}.`
    throw new FeedError('SOURCE', message, { cause: error })
  }
  const database = new Database(driver, client, signal)
  await database.connect()
  return { database, processId: Reflect.get(client, 'processID') as unknown }
}

/**
 * Something stands between us and the server. If it pools by transaction, our settings and our lock
 * would pass to the application's sessions. It shows by moving us, or by sharing our process.
 */
async function expectOwnSession(
  database: Database,
  pid: number,
  url: string,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { database: second } = await connect(url, signal)
  const pidOf = async (one: Database) =>
    (await one.row<{ pid: number }>('SELECT pg_backend_pid() AS pid')).pid
  try {
    for (let round = 0; round < 5; round++) {
      if ((await pidOf(second)) !== pid && (await pidOf(database)) === pid) continue
      const message = `${database.place} is a pooler in transaction mode, and the feed needs a session of its own. Use the database's direct address, or a pooler in session mode.`
      throw new FeedError('SOURCE', message)
    }
  } finally {
    await second.close()
  }
}
