import { createFeed } from 'es-schema/feed'
import { expect, onTestFinished } from 'vitest'
import { clientFor, newPrefix } from '../support/client.js'
import { createDatabase } from '../support/postgres.js'

export const SOURCE = `source shop {
  provider = "postgresql"
  url      = env("DATABASE_URL")
}
`

export const END_SESSIONS = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'es-schema feed'`

/** A database with these tables, and a feed of these models from it. */
export async function fedFrom(tables, models, options) {
  return feedFor(await createDatabase(tables), models, options)
}

/** `prefix` is that of the indexes, `from` the database's address, and the rest are the client's options. */
export function feedFor(
  database,
  models,
  { prefix = newPrefix(), from = database.url, ...options } = {},
) {
  const es = clientFor(SOURCE + models, { prefix, ...options })
  const events = []
  const feed = createFeed(es, { sources: { shop: from }, onEvent: (event) => events.push(event) })
  return {
    ...{ database, es, prefix, feed, events, sql: database.sql },
    once: async (args) => (await feed.run({ once: true, ...args }))[0],
    /** Gives, and forgets, the messages so far of these kinds. */
    said: (...kinds) =>
      events
        .splice(0)
        .filter(({ kind }) => kinds.includes(kind))
        .map(({ message }) => message)
        .join('\n'),
    /** The same indexes under another schema. */
    with: (others, more) => feedFor(database, others, { prefix, from, ...options, ...more }),
    /** Runs the feed until the test ends, and resolves once it has caught up. */
    async follow() {
      const controller = new AbortController()
      const start = events.length
      const ended = feed.run({ signal: controller.signal })
      const stop = () => (controller.abort(), ended)
      onTestFinished(stop)
      const isThere = ({ kind, message }) => kind === 'caught-up' || message.includes('stands by')
      await Promise.race([ended, soon(() => events.slice(start).some(isThere)).toBe(true)])
      return { stop }
    },
  }
}

export function soon(read) {
  return expect.poll(read, { timeout: 60_000, interval: 30 })
}

/** Every document of a model, by id. */
export async function all(model, id = 'id') {
  await model.refresh()
  return model.findMany({ orderBy: { [id]: 'asc' }, take: 5000 })
}

/** What the feed has put in the database. */
export async function traces({ sql }) {
  const rows = await sql(`
    SELECT nspname::text AS name FROM pg_namespace WHERE nspname = 'es_schema'
    UNION ALL SELECT tgname::text FROM pg_trigger WHERE NOT tgisinternal`)
  return rows.map(({ name }) => name)
}
