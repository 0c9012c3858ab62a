// Random transactions and faults, against the built command. FEED_SEEDS=50 tries more seeds, and under
// `npm run test:faults` the search server is one of the test's own, which is really killed.
import { chmod, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startLocalServer } from '@es-schema/local-server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { serverUrl } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { leanServer } from '../support/lean-server.js'
import { postgresServer } from '../support/postgres.js'
import { createProject } from '../support/project.js'
import { bookModel, booksOf, expectedBooks } from './books.js'
import { all, fedFrom, soon, SOURCE } from './fed.js'
import { randomOf, runTransactions } from './random-writes.js'

const SEEDS = Array.from({ length: Number(process.env.FEED_SEEDS ?? 1) }, (_, place) => place + 1)

/** After these, the feed must go on from its changes alone. Reading all rows would hide a missed one. */
const QUIET_FAULTS = {
  none: () => {},
  async 'kill -9'(run) {
    await Promise.all(run.feeds.map((feed) => feed.stop('SIGKILL')))
    run.startFeeds(2)
  },
  async 'kill -9 once a write is sent'(run) {
    const sent = run.proxy.once(/_bulk/, async () => void (await run.killFeeds()))
    await Promise.race([sent, sleep(1500)])
  },
  async 'lost answers'({ proxy, random }) {
    proxy.rule = () => random.pick([{ drop: 'before' }, { drop: 'after' }, undefined, undefined])
    await sleep(400)
    proxy.rule = undefined
  },
  'search server away': ({ restartSearch }) => restartSearch(),
  async 'Postgres restarts'({ postgres }) {
    await postgres.stop()
    await postgres.start()
  },
}

const LOUD_FAULTS = {
  async 'Postgres crashes'({ postgres }) {
    await postgres.stop('crash')
    await postgres.start()
  },
  TRUNCATE: ({ fed, random }) =>
    fed.sql(`TRUNCATE ${random.pick(['review', 'book_tag', 'tag CASCADE'])}`),
  rebuild: ({ fed, state }) =>
    fed
      .with(modelOf({ ...state, shards: ++state.shards }), { sync: 'manual', url: state.url })
      .es.$schema.push(),
  async 'a new required column, and kills during the load'(run) {
    run.state.hasCode = true
    await run.project.write({ 'schema.es': schemaOf(run) })
    await run.killFeeds()
    await sleep(300 + run.random.below(1200))
    await run.killFeeds()
  },
}

const modelOf = ({ shards, hasCode }) =>
  bookModel(
    `${hasCode ? 'code Int @column("id")' : ''}\n@@settings({ number_of_shards: ${shards} })`,
  )
const schemaOf = ({ fed, state }) =>
  `datasource db {\n prefix = "${fed.prefix}"\n}\n${SOURCE}${modelOf(state)}`

test.each(SEEDS)(
  'the index equals the query after random transactions and faults, seed %i',
  { timeout: 600_000 },
  async (seed) => {
    const run = await startRun(seed)
    const { fed, random, state } = run
    for (const faults of [QUIET_FAULTS, LOUD_FAULTS]) {
      for (const [name, fault] of random.shuffle(Object.entries(faults))) {
        const writers = runTransactions(fed.database, random)
        await sleep(random.below(200))
        await retryingDeadlocks(() => fault(run))
        await sleep(100)
        expect(await writers.stop(), name).toBeGreaterThan(0)
        const current = fed.with(modelOf(state), { sync: 'manual', url: state.url })
        const isIdle = async () => {
          const [{ running, backlog, loading, problems }] = (await current.feed.status()).models
          return { running, backlog, loading, problems }
        }
        await soon(isIdle).toEqual({ running: true, backlog: 0, loading: undefined, problems: [] })
        await soon(
          async () => (await current.es.$schema.status()).models[0].running,
        ).toBeUndefined()
        const expected = await expectedBooks(fed.sql, state.hasCode ? 'b.id AS code,' : '')
        expect(await all(current.es.book), `after "${name}"`).toEqual(expected)
      }
      if (faults === QUIET_FAULTS) expect(run.output()).not.toContain('reading all rows')
    }
    expect(run.output()).not.toMatch(/error:/)
  },
)

async function startRun(seed) {
  const own = process.env.ES_SCHEMA_FAULTS === 'all' && (await startOwnServer())
  const state = { shards: 1, hasCode: false, url: own?.url ?? serverUrl }
  const proxy = await startFaultProxy(state.url)
  const fed = await fedFrom(booksOf(150), modelOf(state), { url: state.url })
  const project = await createProject({ 'schema.es': schemaOf({ fed, state }) })
  await fed.once()
  const started = []
  const run = {
    ...{
      fed,
      proxy,
      project,
      state,
      random: randomOf(seed),
      postgres: await postgresServer(),
      feeds: [],
    },
    output: () => started.map(({ stderr }) => stderr).join('\n'),
    startFeeds(count) {
      const env = { DATABASE_URL: fed.database.url, ELASTICSEARCH_URL: proxy.url }
      run.feeds = Array.from({ length: count }, () => project.start(['feed'], { env }))
      started.push(...run.feeds)
    },
    async killFeeds() {
      await Promise.all(started.map((feed) => feed.stop('SIGKILL')))
      run.startFeeds(1)
    },
    async restartSearch() {
      await proxy.stop()
      await (own ? own.restart() : sleep(500))
      await proxy.resume()
    },
  }
  onTestFinished(async () => {
    await project.remove()
    await proxy.close()
  })
  run.startFeeds(2)
  await Promise.all(run.feeds.map((feed) => feed.waitFor(/caught up|stands by/)))
  return run
}

async function startOwnServer() {
  const folder = await mkdtemp(join(tmpdir(), 'es-schema-restart-'))
  await chmod(folder, 0o755)
  let server = await startLocalServer({ folder, port: 0, ...leanServer('512m') })
  onTestFinished(() => server.kill().then(() => rm(folder, { recursive: true, force: true })))
  const port = Number(new URL(server.url).port)
  return {
    url: server.url,
    async restart() {
      await server.kill()
      // The port is free only once the killed process has wholly gone.
      const start = () => startLocalServer({ folder, port, ...leanServer('512m') })
      server = await vi.waitFor(start, { timeout: 240_000, interval: 500 })
    },
  }
}

/** A TRUNCATE can deadlock with the test's own writers. */
async function retryingDeadlocks(work) {
  for (;;) {
    try {
      return await work()
    } catch (error) {
      if (error.code !== '40P01') throw error
    }
  }
}
