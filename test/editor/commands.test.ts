import { chmod, lstat, readFile, stat, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'

const UNTIDY = 'model A {\nid   Int @id\n}'
const TIDY = 'model A {\n  id Int @id\n}\n'

test('validate passes a schema with warnings', async () => {
  const project = await createProject({
    'schema.es': `${TIDY}datasource db { password = "hunter2" }`,
  })
  const { code, stdout, stderr } = await project.run(['validate'])
  expect([code, stdout]).toEqual([0, 'schema.es is valid: 1 model, 1 warning.\n'])
  expect(stderr).toContain('warning[literal-secret]')
  expect(stderr).not.toContain('hunter2')
})

test('validate reports the errors of all files, as text or JSON', async () => {
  const project = await createProject({
    'schema/a.es': 'model A {\n  id Strng @id\n}',
    'schema/b.es': 'model B {}',
  })
  const text = await project.run(['validate'])
  expect(text).toMatchObject({ code: 1, stdout: '' })
  expect(text.stderr).toMatch(
    /a\.es:2:6 error\[unknown-type\][^]*b\.es:1:7 error\[missing-id\][^]*2 errors/,
  )
  const json = await project.run(['validate', '--json'])
  expect(json.code).toBe(1)
  expect(JSON.parse(json.stdout)).toMatchObject({
    valid: false,
    diagnostics: [{ line: 2, replacement: 'String' }, { code: 'missing-id' }],
  })
})

test('format --check changes nothing, and passes after format', async () => {
  const project = await createProject({ 'schema.es': UNTIDY })
  expect(await project.run(['format', '--check'])).toMatchObject({
    code: 1,
    stdout: 'Not formatted: schema.es\n',
  })
  expect(await project.read('schema.es')).toBe(UNTIDY)
  expect(await project.run(['format'])).toMatchObject({ code: 0, stdout: 'Formatted schema.es\n' })
  expect(await project.read('schema.es')).toBe(TIDY)
  const { code, stdout } = await project.run(['format', '--check', '--json'])
  expect([code, JSON.parse(stdout)]).toEqual([0, { changed: [], diagnostics: [] }])
})

test('format keeps encodings, links and modes, and leaves a broken file alone', async () => {
  const windows = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')
  const project = await createProject({
    'schema/a.es': 'model   A {',
    'schema/b.es': windows(UNTIDY),
    'real.es': UNTIDY,
  })
  const path = (name) => join(project.dir, name)
  await symlink(path('real.es'), path('schema/link.es'))
  await chmod(path('real.es'), 0o600)
  expect(await project.run(['format'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('unclosed-block'),
  })
  expect(await project.read('schema/a.es')).toBe('model   A {')
  expect(await readFile(path('schema/b.es'))).toEqual(windows(TIDY))
  expect(await project.read('real.es')).toBe(TIDY)
  expect((await lstat(path('schema/link.es'))).isSymbolicLink()).toBe(true)
  expect((await stat(path('real.es'))).mode & 0o777).toBe(0o600)
})
