// The index of the rebuild benchmarks, and the writers that work on it.
import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { parseSchema } from '@es-schema/parser'
import { coreOf } from '@es-schema/runtime/internal'
import { EsClientBase } from 'es-schema/runtime'
import { clientWriter, Traffic } from '../test/sync/support/traffic.js'
import { timed } from './measure.js'

const WORDS = 'quick brown fox lazy dog search index schema typed client shard copy'.split(' ')
const WRITERS = 4
const BULKS_PER_SECOND = 10

/** An index of `count` rows, with clients from before and after a type change. */
export async function openRebuildIndex(url: string, count: number) {
  const prefix = `bench-${randomUUID().slice(0, 8)}-`
  const [old, fresh] = ['Int', 'Keyword'].map((type) => clientOf(type, { url, prefix }))
  const [name, pristine, bare] = ['item', 'pristine', 'bare'].map((suffix) => prefix + suffix)
  const call = (method, path, body?, query?) =>
    coreOf(old).session.connection.request(
      { method, path, body, query },
      { timeout: 3_600_000, allow: [404] },
    )
  const drop = async (...indexes) => {
    for (const index of indexes) await call('DELETE', `/${index}`)
  }
  const step = Math.max(2, Math.floor(count / 5000))

  /**
   * Each round starts from the same files, with four writers on rows from all over the index. With
   * `rate`, so many other rows a second are overwritten too.
   */
  async function underTraffic(work: () => Promise<unknown>, rate = 0) {
    await drop(`${name}_v1`, `${name}_v2`, bare)
    const aliases = { [name]: { is_write_index: true } }
    await call('POST', `/${pristine}/_clone/${name}_v1`, {
      settings: { 'index.blocks.write': null },
      aliases,
    })
    const known = Array.from({ length: Math.floor(count / step) }, (_, n) => row(n * step))
    const writers = Array(WRITERS).fill(clientWriter(old.item))
    const traffic = new Traffic(writers, known, { pause: 30, extra: (_, n) => details(n) })
    const stop = new AbortController()
    const loading = overwrite(rate, stop.signal)
    const time = await timed(async () => void (await work())).finally(() => {
      stop.abort()
      return traffic.stop()
    })
    const overwritten = await loading
    assert.deepEqual(traffic.failures, [])
    await old.item.refresh()
    assert.equal(await old.item.count(), count - known.length + traffic.ledger.size)
    const lastHits = [...overwritten.values()].reduce((sum, one) => sum + one, 0)
    const body = {
      size: 0,
      query: { range: { hits: { lt: 0 } } },
      aggs: { hits: { sum: { field: 'hits' } } },
    }
    assert.equal((await call('POST', `/${name}/_search`, body)).aggregations.hits.value, lastHits)
    return { time, wait: traffic.longestWait }
  }

  /** Keeps to the rate however slow the answers are. Each write has its own `hits`, below zero. */
  async function overwrite(rate: number, signal: AbortSignal) {
    const [started, last, sent] = [performance.now(), new Map(), []]
    let [writes, n] = [0, 0]
    while (rate > 0 && !signal.aborted) {
      const data = []
      while (data.length < rate / BULKS_PER_SECOND) {
        // A prime stride visits the whole index before it repeats a row.
        n = (n + 7919) % count
        if (n % step !== 0) data.push({ ...row(n), hits: -++writes })
      }
      for (const { id, hits } of data) last.set(id, hits)
      sent.push(old.item.saveMany({ data, refresh: false }))
      await setTimeout(started + (1000 * writes) / rate - performance.now())
    }
    await Promise.all(sent)
    return last
  }

  /** A push under traffic. `held` is how long it says that it held writes, in all. */
  async function rebuild(rate?: number) {
    let held = 0
    const stop = fresh.$on('sync', ({ message }) => {
      held += Number(/(?:held for|block after) (\d+) ms/.exec(message)?.[1] ?? 0)
    })
    return { ...(await underTraffic(() => fresh.$schema.push(), rate).finally(stop)), held }
  }

  /** A sliced `_reindex` under the same traffic. It converts nothing, and loses those writes. */
  async function reindex() {
    const {
      [pristine]: { mappings },
    } = await call('GET', `/${pristine}/_mapping`)
    const properties = { ...mappings.properties, code: { type: 'keyword' } }
    return underTraffic(async () => {
      await call('PUT', `/${bare}`, {
        settings: { number_of_shards: 3, number_of_replicas: 0 },
        mappings: { properties },
      })
      const body = { source: { index: name }, dest: { index: bare } }
      await call('POST', '/_reindex', body, { slices: 'auto', refresh: true })
    })
  }

  async function close() {
    await drop(`${name}_v1`, `${name}_v2`, pristine, bare, `${prefix}es_schema_locks`)
    await Promise.all([old, fresh].map((es) => es.$disconnect()))
  }

  try {
    await old.item.createMany({ data: rows(count), refresh: true })
    await call('PUT', `/${name}/_block/write`)
    await call('POST', `/${name}_v1/_clone/${pristine}`)
  } catch (error) {
    await close()
    throw error
  }
  const label = `${count.toLocaleString('en-US')} rows`
  return { label, fresh, rebuild, reindex, [Symbol.asyncDispose]: close }
}

function clientOf(type: string, options: object) {
  const { schema } = parseSchema(`model Item {
    id    Keyword @id
    code  ${type}
    hits  Int
    title String
    body  Text
    tags  Keyword[]
    @@settings({ number_of_shards: 3 })
  }`)
  return new EsClientBase({ format: 1, schema }, options)
}

function details(n: number) {
  const words = (length: number) =>
    Array.from({ length }, (_, at) => WORDS[(n * 7 + at * at + (n >> at)) % WORDS.length])
  return { title: `${words(3).join(' ')} ${n}`, body: words(20).join(' '), tags: words(2) }
}

function row(n: number) {
  return { id: `r${n}`, code: n, hits: 0, ...details(n) }
}

function* rows(count: number) {
  for (let n = 0; n < count; n++) yield row(n)
}
