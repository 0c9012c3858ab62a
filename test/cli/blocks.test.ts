import { describe, expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { dieAfter, NEW, proxiedSync } from '../sync/support/proxied-sync.js'
import { STEP } from '../sync/support/steps.js'

const projectOf = ({ prefix }) =>
  createProject({ 'schema.es': `datasource search {\n prefix = "${prefix}"\n}\n${NEW}` })

describe.concurrent('the commands', { timeout: 180_000 }, () => {
  test('status exits with 1 while a dead sync blocks writes, and prune lifts the block', async () => {
    await using run = await proxiedSync({ sync: { lock: { lease: 1000 } } })
    await dieAfter(run, STEP.block)
    const project = await projectOf(run.place)
    const { code, stdout } = await project.run(['status'])

    expect(code).toBe(1)
    expect(stdout).toMatch(/writes are blocked by a sync that has died. Run "es-schema prune"/)
    expect(stdout).toMatch(/locked by \S+ for \d+ s, silent for \d+ s/)
    expect((await project.run(['prune'])).stderr).toContain('lifted the write block')
    await run.place.expectTidy()
  })

  test('push takes --max-block and --rate', async () => {
    await using run = await proxiedSync()
    const project = await projectOf(run.place)
    const push = (...flags) => project.run(['push', '--url', run.proxy.url, ...flags])

    expect((await push('--max-block', 'soon')).stderr).toContain('such as 800ms, 5s or 2m')
    expect((await push('--max-block', '1.5m', '--rate', '500')).stderr).toContain(
      'at most 90000 ms',
    )
    expect(run.proxy.requests.find(STEP.copy).query.requests_per_second).toBe('500')
  })
})
