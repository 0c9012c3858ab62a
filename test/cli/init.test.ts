import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, ROOT } from '../support/project.js'

test('init writes a valid, formatted schema, and never overwrites it', async () => {
  const project = await createProject()
  expect(await project.run(['init'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('npx es-schema dev'),
  })
  expect(await project.read('.gitignore')).toBe('/generated/es-client/\n.es-schema/\n.env\n')
  // The README's program is the first that a new user runs on it.
  const [, model] = /```prisma\n(.*?)```/s.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'))
  expect(await project.read('schema.es')).toContain(model)
  expect(await project.run(['validate'])).toMatchObject({ code: 0 })
  expect(await project.run(['format', '--check'])).toMatchObject({ code: 0 })

  await project.write({ 'schema.es': 'mine' })
  expect(await project.run(['init'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('already a schema at schema.es'),
  })
  expect(await project.read('schema.es')).toBe('mine')
})

test('init does not hide a schema folder behind a new file', async () => {
  const project = await createProject({ 'schema/notes.es': '' })
  expect(await project.run(['init'])).toMatchObject({ code: 1 })
  expect(project.exists('schema.es')).toBe(false)
})

test('init --schema adds only what .gitignore lacks, in its own line endings', async () => {
  const project = await createProject({ '.gitignore': '.env\r\nnode_modules' })
  const { stdout } = await project.run(['init', '--schema', 'db/search.es', '--json'])
  const ignored = ['/db/generated/es-client/', '.es-schema/']
  expect(JSON.parse(stdout)).toEqual({ schema: 'db/search.es', ignored })
  expect(await project.read('.gitignore')).toBe(
    ['.env', 'node_modules', ...ignored, ''].join('\r\n'),
  )
})

test('init writes a formatted schema that emits JavaScript for a project with no compiler', async () => {
  const project = await createProject({ 'package.json': '{}' })
  expect((await project.run(['init'])).stdout).toContain('The client will be JavaScript')
  expect(await project.read('schema.es')).toContain('emit   = "js"')
  expect(await project.run(['format', '--check'])).toMatchObject({ code: 0 })
})
