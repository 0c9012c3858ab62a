import { readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkContents } from '../../scripts/release/check-contents.js'
import { checkLoading } from '../../scripts/release/check-install.js'
import { registryReadme } from '../../scripts/release/registry-readme.js'
import { createProject, ROOT } from '../support/project.js'

// `npm run release` shows that the real packages pass. These show that a faulty one does not.

const MANIFEST = { name: 'es-client', type: 'module', bin: {}, exports: { '.': './dist/a.js' } }
const FILES = {
  'package.json': JSON.stringify(MANIFEST),
  'README.md': '',
  LICENSE: '',
  'dist/NOTICE': '',
  'dist/a.js': "export const load = () => import('./lazy.js')",
  'dist/a.d.ts': '',
  'dist/lazy.js': '',
}

test('a file that is missing, and one that nothing uses, are named', async () => {
  const project = await createProject(FILES)
  checkContents(project.dir)
  await project.write({ 'dist/.env': '' })
  await rm(join(project.dir, 'dist/lazy.js'))
  expect(() => checkContents(project.dir)).toThrow(
    'dist/lazy.js is missing.\ndist/.env is packed, but nothing uses it.',
  )
})

test('an entry point that cannot be required is named', async () => {
  const installed = Object.entries(FILES).map(([path, text]) => [
    `node_modules/es-client/${path}`,
    text,
  ])
  const project = await createProject(Object.fromEntries(installed))
  await expect(checkLoading(project.dir, MANIFEST)).rejects.toThrow(/ERR_REQUIRE_ESM.*a\.js/)
})

test("a registry's README has no link to a file", () => {
  const kept = '[Up](#top), [far](https://example.com)\n```ts\nlist[0](a)\n```\n'
  const text = `![Studio](docs/a.png)\n\n[Sync](docs/sync.md#modes), [shop](examples/shop), ${kept}`
  expect(registryReadme(text, { name: 'a', files: ['docs'] })).toBe(
    `Sync (\`docs/sync.md\`), shop, ${kept}\nThe manual is installed with the package, in \`node_modules/a/docs\`.\n`,
  )
})

test("our README tells a registry's reader to install by name, and needs no clone", async () => {
  const readme = await readFile(join(ROOT, 'README.md'), 'utf8')
  const text = registryReadme(readme, { name: 'es-schema', files: [] })
  expect(text).toMatch(/^npm install es-schema\b/m)
  expect(text).not.toMatch(/git\+|npm start/)
})
