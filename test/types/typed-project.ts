import { cp, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { ClientGenerator } from '@es-schema/generator'
import { expect, test } from 'vitest'
import { schemaOf } from '../support/client.js'
import { compile, createTypedProject } from '../support/typescript.js'

const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  noUnusedLocals: true,
  noImplicitOverride: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  isolatedModules: true,
  skipLibCheck: false,
  // Only TypeScript's own declarations.
  skipDefaultLibCheck: true,
  declaration: true,
  target: 'es2022',
  types: [],
  outDir: 'out',
  rootDir: '.',
}

const KINDS = {
  ESM: { type: 'module', options: { module: 'nodenext' } },
  // `verbatimModuleSyntax` forbids `import` in every file that becomes CommonJS.
  CommonJS: { type: 'commonjs', options: { module: 'node16', verbatimModuleSyntax: false } },
  bundler: { type: 'module', options: { module: 'esnext', moduleResolution: 'bundler' } },
}

export const schema = schemaOf(await readFile(new URL('schema.es', import.meta.url), 'utf8'))

const MAIN = `import('./out/es-client/index.js').then(async ({ EsClient, string }) => {
  const { classCreateInputSchema } = await import('./out/es-client/zod.js')
  const es = new EsClient()
  const { then } = JSON.parse(es.class.inspect('create', { data: { id: 'a' } }).body.split('\\n')[1])
  const isValid = classCreateInputSchema.safeParse({ id: 'a', class: string.class }).success
  console.log(JSON.stringify([es.constructor.inspect('count').path, then, isValid]))
})`

/** The tests of one kind of project, which holds the right and the wrong calls in `cases`. */
export async function testProject(kind) {
  const { type, options } = KINDS[kind]
  const project = await createTypedProject({
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...STRICT, ...options } }),
    'main.js': MAIN,
  })
  await cp(new URL('cases', import.meta.url), project.dir, { recursive: true })
  await cp(new URL('../generate/format-1', import.meta.url), join(project.dir, 'format-1'), {
    recursive: true,
  })
  const { written } = await new ClientGenerator().generate(
    { ...schema, generator: { output: 'es-client' } },
    project.dir,
  )
  // Users' compilers skip these files. Here they are checked too.
  for (const path of written) {
    const text = await project.read(`es-client/${path}`)
    await project.write({ [`es-client/${path}`]: text.replace('// @ts-nocheck', '') })
  }

  test.each([5, 6, 7])(
    'compiles what is right, and nothing that is wrong, on TypeScript %i',
    async (version) => expect(await compile(project, version)).toBe(''),
    240_000,
  )

  // Without extensions in its imports, a bundler's project is not for Node to run.
  test.skipIf(kind === 'bundler')('runs what the compiler made of it', async () => {
    const { stdout, stderr } = await project.exec([process.execPath, 'main.js'])
    expect(stderr).toBe('')
    expect(JSON.parse(stdout)).toEqual([
      expect.stringContaining('/constructor/'),
      '`${x}` \\ "',
      true,
    ])
  })
}
