import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { freePort } from '../../scripts/local-postgres.js'
import type { Shop } from './shop.js'

const NODES = {
  table: 'book',
  columns: ['id', 'title', 'about', 'pages'],
  children: [
    {
      table: 'publisher',
      columns: ['name', 'city'],
      relationship: { variant: 'object', type: 'one_to_one' },
    },
    {
      table: 'review',
      label: 'reviews',
      columns: ['id', 'stars', 'body'],
      relationship: { variant: 'object', type: 'one_to_many' },
    },
  ],
}

/** Why PGSync cannot run here, if it cannot. */
export function whyNoPgsync(command: string | undefined): string | undefined {
  if (!command) return "PGSYNC does not name PGSync's command"
  if (spawnSync(command, ['--version']).status !== 0) return `"${command} --version" fails`
  if (spawnSync('redis-server', ['--version']).status !== 0)
    return 'it needs redis-server on the PATH'
  return undefined
}

/** Starts a Redis that saves nothing, and gives `work` its port. */
export async function withRedis<T>(work: (port: number) => Promise<T>): Promise<T> {
  const port = await freePort()
  const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''])
  const closed = once(redis, 'close')
  try {
    await new Promise<void>((resolve, reject) => {
      let log = ''
      redis.stdout.on('data', (text) => (log += text).includes('Ready to accept') && resolve())
      closed.then(() => reject(new Error(`Redis ended:\n${log}`)), reject)
    })
    return await work(port)
  } finally {
    redis.kill()
    await closed
  }
}

/**
 * Runs PGSync's `bootstrap` for an index with these `properties`, and gives the function that catches
 * up and exits. Its settings are the defaults, but for the two that help it here.
 */
export async function setUpPgsync(command: string, shop: Shop, redis: number, properties: object) {
  const config = [{ database: shop.name, index: shop.index, mapping: properties, nodes: NODES }]
  await writeFile(join(shop.folder, 'pgsync.json'), JSON.stringify(config))
  const { hostname, port, username, password } = new URL(shop.url)
  const env = {
    PATH: process.env.PATH,
    ...{ PG_HOST: hostname, PG_PORT: port, PG_USER: username, PG_PASSWORD: password },
    ...{ REDIS_HOST: '127.0.0.1', REDIS_PORT: `${redis}` },
    ELASTICSEARCH_URL: shop.servers.search,
    // With the default of 10 s, a load fails when the server is busy.
    ELASTICSEARCH_TIMEOUT: '300',
    // On the loopback, compression only costs time.
    ELASTICSEARCH_HTTP_COMPRESS: 'false',
  }
  const options = { cwd: shop.folder, env, maxBuffer: Infinity }
  const run = async (program: string) =>
    void (await promisify(execFile)(program, ['--config', 'pgsync.json'], options))
  await run(join(dirname(command), 'bootstrap'))
  return () => run(command)
}
