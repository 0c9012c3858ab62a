import { mkdir, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { Rolldown } from 'tsdown'
import { describe, expect, test } from 'vitest'
import { generateIn } from '../generate/generate-in.js'
import { newPrefix } from '../support/client.js'
import { succeed } from '../support/packages.js'
import { createProject, ROOT } from '../support/project.js'

describe.each([
  ['es-schema', ROOT],
  ['es-client', join(ROOT, 'packages/es-client')],
])('a tree-shaken bundle of %s', async (name, folder) => {
  const project = await createProject({
    'package.json': JSON.stringify({ type: 'module', dependencies: { [name]: '*' } }),
  })
  await mkdir(join(project.dir, 'node_modules/@elastic'), { recursive: true })
  for (const [link, target] of [
    [name, folder],
    ...['zod', '@elastic/elasticsearch'].map((one) => [one, join(ROOT, 'node_modules', one)]),
  ])
    await symlink(target, join(project.dir, 'node_modules', link), 'junction')
  await generateIn(
    project,
    `model Post { id String @id }
    model Alert {
      id     String @id
      wanted Query  @for(Post)
      @@external
    }`,
  )

  async function bundle(program, codeSplitting = true) {
    await project.write({ 'main.js': program })
    const { output } = await Rolldown.build({
      cwd: project.dir,
      input: 'main.js',
      platform: 'node',
      external: [/^(zod$|@elastic|@aws-sdk|@smithy)/],
      output: { dir: 'out', codeSplitting, minify: true },
      logLevel: 'silent',
    })
    return output[0].code
  }
  const run = () => succeed(project, [process.execPath, 'out/main.js'], { PREFIX: newPrefix() })

  test('is empty if nothing is used', async () => {
    expect(await bundle(`import '${name}'; import '${name}/testing'`)).toMatch(
      /^(export\{\};)?\s*$/,
    )
  })

  test('keeps what the entry point `official` registers', async () => {
    await bundle(`import '${name}/official'
      console.log(Symbol.for('es-schema.official') in globalThis)`)
    expect(await run()).toBe('true\n')
  })

  test('keeps the mark by which another copy knows an error', async () => {
    await bundle(`import { createRequire } from 'node:module'
      import { EsError } from '${name}'
      const other = createRequire(import.meta.url)('${name}')
      console.log(other.EsError !== EsError && other.isEsError(new EsError('AUTH', 'No', {})))`)
    expect(await run()).toBe('true\n')
  })

  test('in one file, syncs an index and knows its errors', async () => {
    const program = `import { isEsError } from '${name}'
      import { EsClient } from './generated/es-client/index.ts'
      const { post } = new EsClient({ prefix: process.env.PREFIX })
      const data = await post.create({ data: { id: 'a' } })
      console.log(await post.create({ data }).catch((error) => isEsError(error) && error.code))`
    await bundle(program, false)
    expect(await run()).toBe('ALREADY_EXISTS\n')
  })

  test('checks stored queries with the zod schemas alone', async () => {
    await bundle(`import { AlertCreateInputSchema } from './generated/es-client/zod.ts'
      for (const wanted of [{ id: 'a' }, { nope: 1 }])
        console.log(AlertCreateInputSchema.safeParse({ id: 'a', wanted }).success)`)
    expect(await run()).toBe('true\nfalse\n')
  })
})
