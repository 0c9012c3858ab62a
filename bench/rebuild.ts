import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { parseSchema } from '@es-schema/parser'
import { coreOf } from '@es-schema/runtime/internal'
import { EsClientBase } from 'es-schema/runtime'
import { clientWriter, Traffic } from '../test/sync/support/traffic.js'
import { liveBytes } from './live-bytes.js'
import { asTime, compare, median, timed, type BenchContext, type BenchRow } from './measure.js'

const WORDS = 'quick brown fox lazy dog search index schema typed client shard copy'.split(' ')
const WRITERS = 4

/** A type change under about 100 writes a second, beside a sliced `_reindex` that loses them. */
export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const small = await measure(url, Math.round(100_000 * scale))
  const large = await measure(url, Math.round(1_000_000 * scale))
  const megabytes = (bytes: number) => `${Math.round(bytes / 2 ** 20)} MB`
  const memory = large.memory / small.memory
  return [
    {
      work: `Rebuilding ${large.rows} under writes`,
      beside: 'a bare, sliced `_reindex`',
      target: { atMost: 1.3 },
      ...large.time,
      detail: `${large.time.detail}; ${small.rows}: ${small.time.detail}`,
    },
    ...[small, large].map(({ rows, waits }) => ({
      work: `The longest wait of a write while rebuilding ${rows}`,
      beside: 'one second',
      target: { atMost: 1 },
      ratio: median(waits) / 1000,
      spread: [Math.min(...waits) / 1000, Math.max(...waits) / 1000] as const,
      detail: `${Math.round(median(waits))} ms`,
    })),
    {
      work: `Memory in use while rebuilding ${large.rows}`,
      beside: small.rows,
      target: { atMost: 1.2 },
      ratio: memory,
      spread: [memory, memory],
      detail: `${megabytes(large.memory)} beside ${megabytes(small.memory)}`,
    },
  ]
}

async function measure(url: string, count: number) {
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
  const waits: number[] = []
  let memory = 0

  /** Each round starts from the same files, with writers on rows from all over the index. */
  async function underTraffic(work: () => Promise<unknown>) {
    await drop(`${name}_v1`, `${name}_v2`, bare)
    const aliases = { [name]: { is_write_index: true } }
    await call('POST', `/${pristine}/_clone/${name}_v1`, {
      settings: { 'index.blocks.write': null },
      aliases,
    })
    const step = Math.max(1, Math.floor(count / 5000))
    const known = Array.from({ length: Math.floor(count / step) }, (_, n) => row(n * step))
    const writers = Array(WRITERS).fill(clientWriter(old.item))
    const traffic = new Traffic(writers, known, { pause: 30, extra: (_, n) => details(n) })
    const time = await timed(async () => void (await work())).finally(() => traffic.stop())
    assert.deepEqual(traffic.failures, [])
    const expected = count - known.length + traffic.ledger.size
    await old.item.refresh()
    assert.equal(await old.item.count(), expected)
    return { time, wait: traffic.longestWait }
  }

  async function ours() {
    const sampler = setInterval(() => (memory = Math.max(memory, liveBytes())), 2000)
    const { time, wait } = await underTraffic(() => fresh.$schema.push()).finally(() =>
      clearInterval(sampler),
    )
    memory = Math.max(memory, liveBytes())
    waits.push(wait)
    return time
  }

  async function theirs() {
    const {
      [pristine]: { mappings },
    } = await call('GET', `/${pristine}/_mapping`)
    const properties = { ...mappings.properties, code: { type: 'keyword' } }
    const { time } = await underTraffic(async () => {
      await call('PUT', `/${bare}`, {
        settings: { number_of_shards: 3, number_of_replicas: 0 },
        mappings: { properties },
      })
      await call(
        'POST',
        '/_reindex',
        { source: { index: name }, dest: { index: bare } },
        { slices: 'auto', refresh: true },
      )
    })
    return time
  }

  try {
    await old.item.createMany({ data: rows(count), refresh: true })
    await call('PUT', `/${name}/_block/write`)
    await call('POST', `/${name}_v1/_clone/${pristine}`)
    const time = asTime(
      await compare(ours, theirs, { rounds: 3, warmUps: count > 100_000 ? 0 : 1 }),
    )
    return { rows: `${count.toLocaleString('en-US')} rows`, time, waits: waits.slice(-3), memory }
  } finally {
    await drop(`${name}_v1`, `${name}_v2`, pristine, bare, `${prefix}es_schema_locks`)
    await Promise.all([old, fresh].map((es) => es.$disconnect()))
  }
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
