import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import yauzl from 'yauzl'
import { ROOT } from '../support/project.js'

test('one command builds a .vsix that holds every file its manifest names', async () => {
  const cwd = join(ROOT, 'packages/vscode')
  execFileSync('npm', ['run', 'package'], { cwd, stdio: 'pipe' })
  const zip = await promisify(yauzl.open)(join(cwd, 'es-schema.vsix'))
  const names = []
  await new Promise((resolve) =>
    zip.on('entry', ({ fileName }) => names.push(fileName)).on('end', resolve),
  )

  const { main, contributes } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'))
  const named = [main, contributes.grammars[0].path, contributes.languages[0].configuration]
  expect(names).toEqual(
    expect.arrayContaining(named.map((path) => path.replace('./', 'extension/'))),
  )
  // It is installed without node_modules.
  const required = readFileSync(join(cwd, main), 'utf8').matchAll(/\brequire\("([^"]+)"\)/g)
  const packages = [...required]
    .map(([, name]) => name)
    .filter((name) => !process.getBuiltinModule(name))
  expect([...new Set(packages)]).toEqual(['vscode'])
})
