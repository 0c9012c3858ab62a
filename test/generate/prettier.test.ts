import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { generatedFiles, generateIn, OUTPUT } from './generate-in.js'

const schema = await readFile(new URL('../types/schema.es', import.meta.url), 'utf8')
const config = (options) => ({ '.prettierrc': JSON.stringify(options) })

test.each([
  {},
  config({ semi: false, singleQuote: true, printWidth: 400, trailingComma: 'es5' }),
  config({ useTabs: true, tabWidth: 8, trailingComma: 'none', bracketSpacing: false }),
  config({ printWidth: 30, endOfLine: 'crlf', quoteProps: 'consistent', semi: false }),
  config({ objectWrap: 'collapse', insertPragma: true }),
  config({ overrides: [{ files: '**/models/*.ts', options: { tabWidth: 3, singleQuote: true } }] }),
  { '.editorconfig': '[*.ts]\nindent_style = space\nindent_size = 4\nmax_line_length = 66\n' },
])('Prettier would change nothing under %j', async (files) => {
  const project = await createProject(files)
  expect((await generateIn(project, schema)).warnings).toEqual([])
  const generated = Object.entries(await generatedFiles(project))
  expect(generated.length).toBeGreaterThan(20)
  for (const [name, text] of generated) {
    const filepath = join(project.dir, OUTPUT, name)
    const options = await resolveConfig(filepath, { editorconfig: true })
    expect(text, name).toBe(await format(text, { ...options, filepath }))
  }
})

test('a plugin has its say', async () => {
  const project = await createProject({
    ...config({ plugins: ['./sign.mjs'] }),
    'sign.mjs': `import { parsers as builtIn } from ${JSON.stringify(import.meta.resolve('prettier/plugins/typescript'))}
      const preprocess = (text) => (text.startsWith('// Ours') ? text : '// Ours\\n' + text)
      export const parsers = { typescript: { ...builtIn.typescript, preprocess } }`,
  })
  await generateIn(project, 'model Book { id String @id }')
  expect(await project.read(`${OUTPUT}/index.ts`)).toMatch(/^\/\/ Ours\n/)
  expect((await generateIn(project, 'model Book { id String @id }')).written).toEqual([])
})
