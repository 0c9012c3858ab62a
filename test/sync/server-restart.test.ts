// Starting a server twice takes a minute, so only `npm run test:faults` runs this.
import { chmod, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startLocalServer } from '@es-schema/local-server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { clientFor, http } from '../support/client.js'
import { SHORT_LIVED_JVM } from '../support/cluster.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { converted, NEW, OLD, ROWS } from './support/proxied-sync.js'
import { after, STEP } from './support/steps.js'

test.runIf(process.env.ES_SCHEMA_FAULTS === 'all')(
  'a server that restarts under the block comes back to a sync that lifts it and finishes',
  { timeout: 600_000 },
  async () => {
    const folder = await mkdtemp(join(tmpdir(), 'es-schema-restart-'))
    await chmod(folder, 0o755)
    const start = (port) => startLocalServer({ folder, port, javaOptions: SHORT_LIVED_JVM })
    let server = await start(0)
    onTestFinished(() => server.kill().then(() => rm(folder, { recursive: true, force: true })))
    const { url } = server
    const old = clientFor(OLD, { url, prefix: '' })
    await old.item.createMany({ data: ROWS, refresh: true })

    await using proxy = await startFaultProxy(url)
    const killed = new Promise((resolve) =>
      proxy.once(
        STEP.block,
        after(() => server.kill().then(resolve)),
      ),
    )
    // The lease is long enough for a start on a busy machine.
    const es = clientFor(NEW, { url: proxy.url, prefix: '', sync: { lock: { lease: 60_000 } } })
    const pushed = es.$schema.push()
    await killed
    // The port is free only once the killed process has wholly gone.
    server = await vi.waitFor(() => start(Number(new URL(url).port)), {
      timeout: 240_000,
      interval: 500,
    })
    await pushed

    expect(es.warnings).toEqual([expect.stringContaining('Writes may be blocked')])
    expect(await es.item.findMany({ orderBy: { id: 'asc' } })).toEqual(converted(ROWS))
    expect((await http('PUT', '/item/_doc/z', { id: 'z', n: '9' }, url)).status).toBe(201)
    expect((await es.$schema.status()).models).toMatchObject([{ drift: [], unfinished: false }])
  },
)
