import { cp } from 'node:fs/promises'
import { ClientGenerator } from '@es-schema/generator'
import { describe, expect, test } from 'vitest'
import { compile, createTypedProject } from '../support/typescript.js'
import { schema, testProject } from './typed-project.js'

// The other kinds of module are among the slow tests, in test/package.
describe('a project in ESM', () => testProject('ESM'))

test('without `strict`, results have the same types, less null and undefined', async () => {
  const compilerOptions = { strict: false, module: 'nodenext', types: [], noEmit: true }
  const project = await createTypedProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
  await cp(new URL('cases', import.meta.url), project.dir, { recursive: true })
  await new ClientGenerator().generate(
    { ...schema, generator: { output: 'es-client' } },
    project.dir,
  )
  // Mistakes that involve null or undefined cannot be found, so their `@ts-expect-error` is unused.
  const errors = (await compile(project, 7)).split('\n').filter((line) => !line.includes('TS2578'))
  expect(errors.join('\n')).toBe('')
})
