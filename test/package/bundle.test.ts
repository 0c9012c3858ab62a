import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT } from '../support/project.js'

const { dependencies, peerDependencies } = JSON.parse(
  readFileSync(join(ROOT, 'package.json'), 'utf8'),
)

/** The packages, and our own members, that a built file reaches. */
function reachedFrom(entry, { lazily = true } = {}) {
  const files = new Set([join(ROOT, 'dist', entry)])
  const [packages, members] = [new Set(), new Set()]
  for (const file of files) {
    const text = readFileSync(file, 'utf8')
    for (const [, member] of text.matchAll(/^\/\/#region packages\/([\w-]+)/gm)) members.add(member)
    for (const { fileName, pos } of ts.preProcessFile(text, true, true).importedFiles) {
      if (isBuiltin(fileName) || (!lazily && text.slice(0, pos).endsWith('import('))) continue
      const target = entry.includes('.d.') ? fileName.replace(/\.(c?)js$/, '.d.$1ts') : fileName
      if (fileName.startsWith('.')) files.add(join(dirname(file), target))
      else packages.add(/^(@[^/]+\/)?[^/]+/.exec(fileName)[0])
    }
  }
  return { packages: [...packages].sort(), members: [...members].sort() }
}

test.each(['runtime.js', 'runtime.cjs'])('%s holds only what an application needs', (entry) => {
  const { members, packages } = reachedFrom(entry)
  expect(members).toEqual(['core', 'runtime', 'schema', 'sync'])
  for (const tool of ['prettier', 'chokidar', 'commander', 'zod'])
    expect(packages).not.toContain(tool)
})

test("only the official client's transport is loaded, and only to connect", () => {
  expect(reachedFrom('runtime.js').packages).toContain('@elastic/transport')
  expect(reachedFrom('runtime.js').packages).not.toContain('@elastic/elasticsearch')
  expect(reachedFrom('runtime.js', { lazily: false }).packages).not.toContain('@elastic/transport')
})

test.each(['runtime.js', 'runtime.cjs'])(
  '%s starts from one chunk, with no costly pattern',
  (entry) => {
    const text = readFileSync(join(ROOT, 'dist', entry), 'utf8')
    const chunks = ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName)
    const shared = chunks.filter((name) => name.startsWith('.') && !name.includes('rolldown'))
    expect(shared).toHaveLength(1)
    const code = readFileSync(join(ROOT, 'dist', shared[0]), 'utf8')
    expect(code).toContain(String.raw`new RegExp("[^\\p{L}\\p{N}_$]+", "u")`)
    expect(code).not.toContain(String.raw`/[^\p{L}`)
  },
)

test("Amazon's packages are loaded only to sign", () => {
  const peers = ['@aws-sdk/credential-provider-node', '@smithy/signature-v4']
  expect(reachedFrom('runtime.js').packages).toEqual(expect.arrayContaining(peers))
  for (const peer of peers)
    expect(reachedFrom('runtime.js', { lazily: false }).packages).not.toContain(peer)
})

test.each(['d.ts', 'd.cts'])("only official.%s needs the official client's types", (extension) => {
  expect(reachedFrom(`runtime.${extension}`).packages).toEqual([])
  expect(reachedFrom(`zod.${extension}`).packages).toEqual(['zod'])
  expect(reachedFrom(`official.${extension}`).packages).toEqual(['@elastic/elasticsearch'])
})

test.each(['es-schema.js', 'es-client.js'])('%s starts without any heavy code', (entry) => {
  expect(reachedFrom(entry, { lazily: false })).toEqual({
    members: ['cli'],
    packages: ['commander', 'picocolors'],
  })
})

test.each(['es-schema.js', 'prettier.js', 'zod.cjs'])(
  '%s needs only declared dependencies',
  (entry) => {
    expect(Object.keys({ ...dependencies, ...peerDependencies })).toEqual(
      expect.arrayContaining(reachedFrom(entry).packages),
    )
  },
)
