// npx tsx bench/node-loss.ts [ROWS]
// Kills one of three nodes during a rebuild under writes, once at each of three moments, and checks
// every row against the ledger of acknowledged writes. It starts its own servers.
import assert from 'node:assert/strict'
import { parseSchema } from '@es-schema/parser'
import { coreOf } from '@es-schema/runtime/internal'
import { EsClientBase } from 'es-schema/runtime'
import { startCluster } from '../test/support/cluster.js'
import { clientWriter, Traffic } from '../test/sync/support/traffic.js'

const ROWS = Number(process.argv[2] ?? 30_000)
const MOMENTS = process.argv.length > 3 ? process.argv.slice(3) : ['copy', 'block', 'swap']

for (const moment of MOMENTS) {
  const cluster = await startCluster(3)
  try {
    console.log(await loseNode(cluster.nodes, moment))
  } finally {
    await cluster.close()
  }
}

async function loseNode(nodes, moment: string) {
  const [old, fresh] = ['Int', 'Keyword'].map((type) =>
    clientOf(
      type,
      nodes.map(({ url }) => url),
    ),
  )
  const get = (path, query) =>
    coreOf(old).session.connection.request({ method: 'GET', path, query }, { timeout: 120_000 })
  await get('/_cluster/health', { wait_for_nodes: 3, timeout: '100s' })
  const rows = Array.from({ length: ROWS }, (_, n) => ({ id: `r${n}`, code: n, hits: 0 }))
  await old.item.createMany({ data: rows })
  await get('/_cluster/health', { wait_for_status: 'green', timeout: '100s' })
  const shards = await get('/_cat/shards/item', { format: 'json' })
  const victim = shards.find(({ prirep }) => prirep === 'p').node

  const sends = countSends(old)
  const traffic = new Traffic(Array(4).fill(clientWriter(old.item)), rows, { pause: 20 })
  let killed: Promise<unknown> | undefined
  let restarts = 0
  fresh.$on('sync', ({ step, message, progress }) => {
    if (!progress?.done) console.error(`  ${message}`)
    if (step === 'restart') restarts++
    if (step === moment && progress?.done !== 0) killed ??= nodes[Number(victim.at(-1))].kill()
  })
  await fresh.$schema.push()
  assert(killed, `The rebuild never reached the step "${moment}".`)
  await killed
  await traffic.advance(100)
  await traffic.stop()

  await old.item.refresh()
  const differences = traffic.differences(await old.item.findMany())
  // When a primary dies, the server itself may run an update again that a replica had already got.
  const replayed = differences.filter(
    ({ id, found, expected }) =>
      expected &&
      found?.hits === expected.hits + 1 &&
      found.code === expected.code &&
      sends.get(id) === expected.hits,
  )
  assert.deepEqual(differences, replayed)
  const [status] = (await fresh.$schema.status()).models
  assert.deepEqual([status.drift, status.unfinished, status.kept], [[], false, []])
  await Promise.all([old, fresh].map((es) => es.$disconnect()))
  const failures = traffic.failures.map(({ code }) => code).join(', ') || 'none'
  return `Killed ${victim} at "${moment}": ${status.rows} rows match the ledger after ${traffic.writes} acknowledged writes. Restarts: ${restarts}. Failed calls: ${failures}. Increments sent once that the server ran twice: ${replayed.length}.`
}

/** How many increments the client has sent for each id. */
function countSends(es) {
  const sends = new Map<string, number>()
  es.$on('request', ({ path, body = '' }) => {
    const lines = path.endsWith('_bulk') ? body.split('\n') : []
    lines.forEach((line, at) => {
      if (!line.startsWith('{"update"') || !lines[at + 1].includes('"hits"')) return
      const id = JSON.parse(line).update._id
      sends.set(id, (sends.get(id) ?? 0) + 1)
    })
  })
  return sends
}

function clientOf(type: string, url: string[]) {
  const { schema } = parseSchema(`model Item {
    id   Keyword @id
    code ${type}
    hits Int
    @@settings({ number_of_shards: 3, number_of_replicas: 1 })
  }`)
  return new EsClientBase({ format: 1, schema }, { url })
}
