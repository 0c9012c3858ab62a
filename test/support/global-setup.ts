import { chmod, mkdtemp, rm, statfs } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Over a run of minutes, the optimising compiler and a concurrent collector cost more than they save. */
const LEAN_JVM = [
  ...['-Xms2g', '-Xmx2g', '-XX:-AlwaysPreTouch', '-XX:-UseG1GC', '-XX:+UseSerialGC'],
  ...['-XX:TieredStopAtLevel=1', '-XX:ReservedCodeCacheSize=256m'],
]

/** Starts a server for the run, unless ES_SCHEMA_TEST_URL names one or another project has. */
export default async function setUp() {
  // It may be someone's production.
  delete process.env.ELASTICSEARCH_URL
  if (process.env.ES_SCHEMA_TEST_URL) return

  const { parseEngine, startLocalServer } = await import('../../packages/local-server/src/index.js')
  const engine = process.env.ES_SCHEMA_TEST_ENGINE
  const folder = await mkdtemp(join(await quickFolder(), 'es-schema-server-'))
  await chmod(folder, 0o755)
  const remove = () => rm(folder, { recursive: true, force: true })
  const server = await startLocalServer({
    ...(engine && { engine: parseEngine(engine) }),
    folder,
    port: 0,
    javaOptions: LEAN_JVM,
    // The serial collector lets garbage fill the heap, which this breaker would take for live data.
    settings: { 'indices.breaker.total.use_real_memory': false },
    onEvent: (event) => event.kind === 'notice' && console.error(event.message),
  }).catch(async (error) => {
    await remove()
    throw error
  })
  console.error(`Testing on ${server.name} at ${server.url}`)
  process.env.ES_SCHEMA_TEST_URL = server.url

  return async () => {
    delete process.env.ES_SCHEMA_TEST_URL
    await server.kill()
    await remove()
  }
}

/** The tests make hundreds of indexes, and each one waits for the disk unless that is in memory. */
async function quickFolder() {
  const memory = await statfs('/dev/shm').catch(() => undefined)
  return memory && memory.bavail * memory.bsize > 4e9 ? '/dev/shm' : tmpdir()
}
