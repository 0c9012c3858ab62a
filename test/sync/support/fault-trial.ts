import { setTimeout } from 'node:timers/promises'
import { serverUrl } from '../../support/client.js'
import { startFaultProxy } from '../../support/fault-proxy.js'
import { foreignIndex, indexWith, item, numbered } from './indexes.js'
import { SWALLOW } from './proxied-sync.js'
import { SeededWriter } from './seeded-writer.js'
import { startMigrator } from './start-migrator.js'
import { after, STEP } from './steps.js'
import { clientWriter, plainWriter, Traffic } from './traffic.js'

export const BUDGET = 4000
export const LEASE = 3000

const schemaWith = (code) => item(`code ${code}; hits Int; @@settings({ number_of_shards: 2 })`)
export const [OLD, NEW] = ['Int', 'Keyword'].map(schemaWith)
const PLAIN = {
  settings: { number_of_shards: 2 },
  mappings: {
    properties: { id: { type: 'keyword' }, code: { type: 'integer' }, hits: { type: 'integer' } },
  },
}
const ROWS = numbered(40, (code) => ({ code, hits: 0 }))

/** What can happen to one request. `stop` aborts the push, or kills its process. */
export const FAULTS = {
  drop: () => ({ drop: 'after' }),
  swallow: () => SWALLOW,
  abort: (stop) => after(stop),
  kill: (stop) => after(stop),
  /** The request reaches the server only when its sender has given up on it. */
  delay: () => setTimeout(BUDGET + 1000),
}

/**
 * Pushes a type change, with seeded writes between its requests. At the request named `at`,
 * the fault happens, and an ordinary client and a plain HTTP writer begin to write.
 */
export async function runTrial({ seed, isPlain, at, fault }) {
  const place = await (isPlain ? foreignIndex(PLAIN, ROWS) : indexWith(OLD, ROWS))
  const seeded = new SeededWriter(place.name, ROWS.slice(0, 30), seed)
  const ordinary = place.client(OLD, { sync: 'manual' })
  const writers = [
    clientWriter(ordinary.item),
    // A write that is under way as a plain index goes finds it gone.
    plainWriter(`${serverUrl}/${place.name}`, { retries: isPlain ? [403, 404] : [403] }),
  ]
  await using proxy = await startFaultProxy()
  const sync = { maxBlock: BUDGET, lock: { lease: LEASE } }
  const options = { url: proxy.url, prefix: place.prefix, timeout: BUDGET, sync }
  const push = await (fault === 'kill' ? inOwnProcess(options) : inThisProcess(place, options))
  const names = []
  let traffic
  proxy.rule = async (request) => {
    const name = nameOf(request, place.prefix, names)
    names.push(name)
    if (!/es_schema_locks|_search #/.test(name)) await seeded.write()
    if (name !== at) return undefined
    traffic = new Traffic(writers, ROWS.slice(30), { pause: 100 })
    return FAULTS[fault](push.stop)
  }
  const error = await push.run()
  await traffic?.advance(4)
  await traffic?.stop()
  await seeded.stop()
  await ordinary.$disconnect()
  const ledger = traffic ?? new Traffic([], ROWS.slice(30))
  for (const [id, row] of seeded.ledger) ledger.ledger.set(id, row)
  const copies = proxy.requests.filter(STEP.target).length
  return { place, names, error, copies, traffic: ledger, isReached: traffic !== undefined }
}

function inThisProcess(place, options) {
  const controller = new AbortController()
  const es = place.client(NEW, options)
  const { signal } = controller
  return {
    run: () =>
      es.$schema.push({ signal }).then(
        () => undefined,
        (error) => error,
      ),
    stop: () => controller.abort(),
  }
}

async function inOwnProcess(options) {
  const child = await startMigrator(NEW, options, { push: true })
  return {
    run: () => (child.go(), child.exited.then(() => undefined)),
    stop: () => child.stop('SIGKILL'),
  }
}

/** Such as "POST /item_Source/_refresh #2": the same in every run, whatever the random names. */
function nameOf({ method, path }, prefix, earlier) {
  const kind = `${method} ${decodeURIComponent(path)}`
    .replaceAll(prefix, '')
    .replace(/_EsSchema(_[A-Za-z]+)_\w+/g, '$1')
    .replace(/[\w-]{22}:\d+/, 'TASK')
  return `${kind} #${earlier.filter((name) => name.startsWith(`${kind} #`)).length + 1}`
}
