import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { newPrefix } from '../support/client.js'
import { createProject, ROOT } from '../support/project.js'

test(
  'live-migration rebuilds under traffic and checks its ledger',
  { timeout: 180_000 },
  async () => {
    const project = await createProject({ 'package.json': '{ "type": "module" }' })
    for (const file of ['before.es', 'after.es', 'main.ts']) {
      await project.write({ [file]: await readFile(join(ROOT, 'examples/live-migration', file)) })
      if (file.endsWith('.es'))
        expect(await project.run(['generate', '--schema', file])).toMatchObject({ code: 0 })
    }
    const { code, stdout, stderr } = await project.node('main.ts', {
      env: { INDEX_PREFIX: newPrefix() },
    })

    expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
    expect(stdout).toMatch(
      /now served by .*_v2[^]*\n[1-9]\d* writes ran .* all 20000 rows match the ledger/,
    )
  },
)
