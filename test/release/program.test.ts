import { cp, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { newPrefix } from '../support/client.js'
import { ROOT } from '../support/project.js'
import { describeEachRelease } from '../support/release.js'
import { compile, createTypedProject } from '../support/typescript.js'
import { propertiesOf } from './declarations.js'
import { RIGHT_RESULTS } from './right-results.js'

const PROGRAM = new URL('program', import.meta.url)

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  module: 'nodenext',
  target: 'es2022',
  // The official client's declarations need these three.
  skipLibCheck: true,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
}

/** A project with a folder for each kind of module, so that one run of `tsc` checks both. */
const FILES = {
  'tsconfig.json': JSON.stringify({ compilerOptions }),
  'module/package.json': '{ "type": "module" }',
  'commonjs/package.json': '{ "type": "commonjs" }',
}

async function resultsOf(project, kind) {
  const prefix = newPrefix()
  const { code, stdout, stderr } = await project.exec([process.execPath, `${kind}/main.js`], {
    env: { INDEX_PREFIX: prefix },
  })
  expect(code, stderr).toBe(0)
  return JSON.parse(stdout.replaceAll(prefix, ''))
}

describeEachRelease('a program and its generated client', (release) => {
  let upgraded, compilerOutput, released

  beforeAll(async () => {
    upgraded = await createTypedProject(FILES)
    const folder = join(upgraded.dir, 'module')
    await cp(PROGRAM, folder, { recursive: true })
    const generated = await release.run(upgraded, ['generate', '--schema', 'module/schema'], {
      bin: 'es-client',
    })
    expect(generated.code, generated.stderr).toBe(0)
    await cp(folder, join(upgraded.dir, 'commonjs'), { recursive: true, force: false })
    compilerOutput = await compile(upgraded, 7)

    const original = await createTypedProject({}, release.root)
    await cp(folder, join(original.dir, 'module'), { recursive: true })
    released = await resultsOf(original, 'module')
  })

  test("compile against today's declarations", () => {
    expect(compilerOutput).toBe('')
  })

  test('call every method of the release', async () => {
    const source = await readFile(new URL('program/main.ts', import.meta.url), 'utf8')
    const methods = propertiesOf(release.root, 'Delegate', 'Writer', 'SchemaApi', 'EsClientBase')
    expect(methods).toEqual(expect.arrayContaining(['groupBy', 'flush', 'prune', '$on']))
    expect(methods.filter((name) => !source.includes(`.${name}`))).toEqual([])
  })

  test('give the right results on the release', () => {
    expect(released).toMatchObject(RIGHT_RESULTS)
    const failed = Object.keys(released).filter((name) => released[name]?.error)
    expect(failed.filter((name) => !(name in RIGHT_RESULTS))).toEqual([])
  })

  test.each(['module', 'commonjs'])("give the same on today's runtime, as %s", async (kind) => {
    expect(await resultsOf(upgraded, kind)).toEqual(released)
  })
})
