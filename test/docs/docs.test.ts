import { readdir, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { ClientGenerator } from '@es-schema/generator'
import { parseSchema, renderDiagnostic } from '@es-schema/parser'
import { FIXED_EXPORTS, generatedNames, hasQueries, optionalNames } from '@es-schema/schema'
import { expect, test } from 'vitest'
import { schemaOf } from '../support/client.js'
import { ROOT } from '../support/project.js'
import { compile, createTypedProject } from '../support/typescript.js'
import { readPages } from './examples.js'
import { PageSchema } from './page-schema.js'

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: 'esnext',
    module: 'nodenext',
    moduleDetection: 'force',
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
  },
}

const schemas = []
const programs = []
for (const page of readPages()) {
  const known = new PageSchema()
  for (const example of page) {
    if (example.language === 'prisma') schemas.push({ ...example, text: known.add(example.code) })
    if (example.language === 'ts') programs.push({ ...example, schema: known.text() })
  }
}

test('every schema in the docs is valid', () => {
  const errors = schemas.flatMap(({ path, line, text }) =>
    parseSchema([{ path, text: '\n'.repeat(line) + text }])
      .diagnostics.filter(({ severity }) => severity === 'error')
      .map((diagnostic) => renderDiagnostic(diagnostic)),
  )
  expect(errors.join('\n')).toBe('')
  expect(schemas.length).toBeGreaterThan(5)
})

test('every program in the docs and in JSDoc compiles', async () => {
  const project = await createTypedProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify(TSCONFIG),
  })
  for (const name of await readdir(join(ROOT, 'node_modules'))) {
    if (name.startsWith('.')) continue
    await symlink(
      join(ROOT, 'node_modules', name),
      join(project.dir, 'node_modules', name),
      'junction',
    )
  }
  for (const [at, text] of [...new Set(programs.map(({ schema }) => schema))].entries()) {
    const schema = { ...schemaOf(text), generator: { output: `client-${at}` } }
    await new ClientGenerator().generate(schema, project.dir)
    for (const program of programs.filter((each) => each.schema === text)) {
      const name = `${program.path.replaceAll('/', ' ')} ${program.line}.ts`
      await project.write({ [name]: moduleOf(program, schema, `./client-${at}`) })
    }
  }
  expect(await compile(project, 7)).toBe('')
  expect(programs.length).toBeGreaterThan(20)
}, 180_000)

/** The example on the lines that it has on its page, and after it whatever it takes for granted. */
function moduleOf({ code, line }, { models, types, enums }, client) {
  const names = Object.entries({ model: models, type: types, enum: enums }).flatMap(
    ([kind, blocks]) => blocks.flatMap(({ name }) => generatedNames(kind, name)),
  )
  names.push(...models.flatMap((model) => optionalNames(model.name, hasQueries(model))))
  const imports = (from, exported) =>
    `import { ${exported.filter((name) => isAssumed(name, code)).join(', ')} } from '${from}'`
  return [
    '\n'.repeat(line) + code.replace(/(?<=')[^'\n]*es-client(?=\/(index|zod)\.js')/g, client),
    imports(`${client}/index.js`, [
      ...FIXED_EXPORTS.filter((name) => name !== 'default'),
      ...names,
    ]),
    imports(
      `${client}/zod.js`,
      names.map((name) => `${name}Schema`),
    ),
    imports('es-schema/official', ['officialClient']),
    isAssumed('error', code) ? 'declare var error: unknown' : '',
    isAssumed('es', code) ? `declare var es: import('${client}/index.js').EsClient` : '',
  ].join('\n')
}

function isAssumed(name, code) {
  const declaration = `^((export|declare|await) )*(const|let|using|type|interface) (\\{[^}]*\\b)?${name}\\b`
  const imported = `^import [^']*\\b${name}\\b`
  const matches = (pattern) => new RegExp(pattern, 'm').test(code)
  return matches(`\\b${name}\\b`) && !matches(declaration) && !matches(imported)
}
