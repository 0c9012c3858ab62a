import { setTimeout } from 'node:timers/promises'
import { expect } from 'vitest'
import { failureOf, http } from '../../support/client.js'
import { startFaultProxy } from '../../support/fault-proxy.js'
import { indexWith, item, numbered } from './indexes.js'
import { after, STEP } from './steps.js'

export const OLD = item('n Int')
export const NEW = item('n Keyword')
export const ROWS = numbered(4)
export const converted = (rows) => rows.map((row) => ({ ...row, n: String(row.n) }))

/** The server acts on the request, and its answer never arrives. */
export const SWALLOW = { rewrite: () => new Promise(() => {}) }

/** An index with rows, and a client of the new schema that reaches it through a proxy. */
export async function proxiedSync({ from = OLD, to = NEW, rows = ROWS, build, ...options } = {}) {
  const place = await indexWith(from, rows)
  const proxy = await startFaultProxy()
  const all = { url: proxy.url, prefix: place.prefix, ...options }
  const es = build ? build.clientFor(to, all) : place.client(to, all)
  const [steps, events] = [[], []]
  es.$on('sync', (event) => (steps.push(event.step), events.push(event)))
  return {
    place,
    proxy,
    es,
    steps,
    events,
    /** A write by a program that knows nothing of es-schema. */
    write: (method, id, body) => http(method, `/${place.name}/_doc/${id}`, body),
    /** How many times the rows were copied to a new index. */
    copies: () => proxy.requests.filter(STEP.target).length,
    [Symbol.asyncDispose]: () => proxy.close(),
  }
}

/** To the server this is a process that is killed after `step`: nothing more comes from it. */
export async function dieAfter({ proxy, es }, step) {
  const controller = new AbortController()
  const reached = proxy.once(
    step,
    after(() => {
      proxy.rule = () => ({ answer: { status: 401, body: {} } })
      controller.abort()
    }),
  )
  await Promise.all([reached, failureOf(es.$schema.push({ signal: controller.signal }))])
}

/** Options for a test that needs a slow write to outlast its steps. Each retry makes it slower. */
export const SLOW_WRITE = { retry: 2 }

/** Starts an update that keeps its shard busy, and resolves once the server is running it. */
export async function startSlowWrite({ name }, id, task) {
  const milliseconds = 1500 * 3 ** (task.result?.retryCount ?? 0)
  const source = `long end = System.currentTimeMillis() + params.milliseconds; String text = 'x';
    for (int i = 0; i < 18; i++) { text += text; }
    while (System.currentTimeMillis() < end) { text.toUpperCase(); }
    ctx._source.n += params.milliseconds`
  // In a bulk, unlike in `_update`, a script runs while the write holds its shard's permit.
  const update = (time) =>
    http('POST', `/${name}/_bulk`, [
      { update: { _id: id } },
      { script: { source, params: { milliseconds: time } } },
    ])
  // The first call compiles the script, so that the second starts at once.
  await update(0)
  const done = update(milliseconds)
  await setTimeout(300)
  return { done, milliseconds }
}

/** Saves a row from one new client after another, each of which gives up after a second. */
export async function saveInShortLives(place, data) {
  const outcomes = []
  while (outcomes.at(-1) !== 'written' && outcomes.length < 20) {
    await using es = place.client(OLD, { sync: 'verify' })
    const write = es.item.save({ data, timeout: 1000 })
    outcomes.push(await write.then(() => 'written').catch(({ code }) => code))
    if (outcomes.every((code) => code === 'TIMEOUT'))
      expect((await http('GET', `/${place.name}/_doc/${data.id}`)).status).toBe(404)
  }
  return outcomes
}

export async function until(isReached) {
  while (!(await isReached())) await setTimeout(20)
}

export async function hasBlockSetting(place) {
  return (await place.live()).settings['index.blocks.write'] === 'true'
}
