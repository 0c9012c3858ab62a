import { cp, readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { schemaOf } from '../support/client.js'
import { createProject } from '../support/project.js'
import { compile, createTypedProject } from '../support/typescript.js'
import { generateIn, OUTPUT } from './generate-in.js'

const SCHEMA = await readFile(new URL('../types/schema.es', import.meta.url), 'utf8')
const BOOK = 'model Book { id String @id }\n'
const AS_JS = 'generator c { emit = "js" }\n'

const USE = `
const es = new EsClient()
console.log(JSON.stringify([
  es.article.inspect('count', { where: raw({ match_all: {} }) }).path.includes('article'),
  isEsError(new EsError('AUTH', '', {})),
  toJson(1n),
  [Status.DRAFT, string.class, browser.Status.DRAFT],
  OrderSchema.safeParse({}).success,
  queryParams('order', { where: ['id'] }).parse('id[gt]=1').where,
]))`
const NAMES = '{ EsClient, EsError, isEsError, raw, toJson, Status, string }'
const PROGRAMS = {
  'main.mjs': `import ${NAMES} from './es-client/index.js'
    import * as browser from './es-client/browser.js'
    import { OrderSchema, queryParams } from './es-client/zod.js'${USE}`,
  'main.cjs': `const ${NAMES} = require('./es-client')
    const browser = require('./es-client/browser')
    const { OrderSchema, queryParams } = require('./es-client/zod')${USE}`,
}

describe.each(['module', 'commonjs'])('emit = "js" in a package of type %s', async (type) => {
  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    noEmit: true,
    skipLibCheck: false,
  }
  const project = await createTypedProject({
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...PROGRAMS,
  })
  const { written } = await generateIn(
    project,
    `generator c {\noutput = "es-client"\nemit = "js"\n}\n${SCHEMA}`,
  )

  test.each(Object.keys(PROGRAMS))('runs from %s', async (program) => {
    const { stdout, stderr } = await project.exec([process.execPath, program])
    expect(stdout, stderr).toBe('[true,true,"1",["DRAFT","class","DRAFT"],false,{"id":{"gt":1}}]\n')
  })

  test('passes prettier --check', async () => {
    for (const path of written.filter((name) => !name.includes('/'))) {
      const text = await project.read(`es-client/${path}`)
      expect(text, path).toBe(await format(text, { filepath: path }))
    }
  })

  // The declarations are the same for both.
  test.runIf(type === 'module')('has the types of a TypeScript client', async () => {
    await cp(new URL('../types/cases', import.meta.url), project.dir, { recursive: true })
    expect(await compile(project, 7)).toBe('')
  })
})

test('a change of emit leaves no file of the other kind', async () => {
  const project = await createProject()
  const files = async () => (await readdir(join(project.dir, OUTPUT), { recursive: true })).sort()
  await generateIn(project, BOOK)
  const asTypeScript = await files()
  await project.write({ [`${OUTPUT}/index.js`]: 'what tsc made of index.ts' })
  await generateIn(project, AS_JS + BOOK)
  expect((await files()).filter((name) => /(?<!\.d)\.ts$/.test(name))).toEqual([])
  expect((await generateIn(project, AS_JS + BOOK)).written).toEqual([])
  await generateIn(project, BOOK)
  expect(await files()).toEqual(asTypeScript)
})

test("a user's script is not overwritten", async () => {
  const project = await createProject()
  await generateIn(project, AS_JS + BOOK)
  await project.write({ [`${OUTPUT}/index.js`]: 'mine' })
  await expect(generateIn(project, AS_JS + BOOK)).rejects.toThrow('did not generate: index.js')
})

test('what cannot work with it is reported', async () => {
  expect(() => schemaOf('generator c {\nemit = "js"\nimportExtension = "ts"\n}')).toThrow(
    /imports end in ".js"/,
  )
  const project = await createProject({
    'tsconfig.json': '{ "compilerOptions": { "outDir": "dist" } }',
  })
  expect((await generateIn(project, AS_JS + BOOK)).warnings.join()).toContain('will not copy')
})
