import { chmod, mkdtemp, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { leanServer, quickFolder } from './lean-server.js'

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
    ...leanServer('2g'),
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
