import { ESLint } from 'eslint'
import tseslint from 'typescript-eslint'
import { expect, test } from 'vitest'
import config from '../../eslint.config.js'
import { createProject } from '../support/project.js'

const IMPORT_RULES = ['import-x/no-cycle', 'no-restricted-imports', 'no-restricted-syntax']

/** What our import rules say about these files of `packages/runtime/src`. */
async function lint(files) {
  const paths = Object.entries(files).map(([name, text]) => [`packages/runtime/src/${name}`, text])
  const { dir } = await createProject(Object.fromEntries(paths))
  const eslint = new ESLint({
    cwd: dir,
    overrideConfigFile: true,
    overrideConfig: [...config, tseslint.configs.disableTypeChecked],
  })
  const messages = (await eslint.lintFiles('packages')).flatMap((result) => result.messages)
  return messages
    .filter(({ ruleId, fatal }) => fatal || IMPORT_RULES.includes(ruleId))
    .map(({ message }) => message)
}

test.each([
  ["import type { A } from './a.js'", /Dependency cycle/],
  ["export type * from './a.js'", /Dependency cycle/],
  ["export const load = () => import('./a.js')", /Dependency cycle/],
  ["export type D = import('./a.js').A", /Write "import type"/],
])('a circle of types that ends in %s is reported', async (line, message) => {
  const messages = await lint({
    'a.ts': "import type { B } from './b.js'\nexport type A = B[]",
    'b.ts': "import type { C } from './c.js'\nexport type B = C[]",
    'c.ts': `${line}\nexport type C = string`,
  })
  expect(messages).toContainEqual(expect.stringMatching(message))
})

test.each([
  ['query/where', "import type { X } from '../../execute/x.js'", /query\/ is below/],
  ['query', "import { x } from '../client/x.js'", /query\/ is below/],
  ['query', "await import('../execute/x.js')", /query\/ is below/],
  ['query', "import { SchemaSync } from '@es-schema/sync'", /only types from sync/],
  ['query', "import type { Session } from '@es-schema/core'", /may not use a connection/],
  ['query', "import { x } from '@es-schema/parser'", /runtime may import only/],
  ['execute/bulk', "import type { X } from '../../client/x.js'", /execute\/ is below/],
])('%s may not %s', async (folder, line, message) => {
  expect(await lint({ [`${folder}/file.ts`]: line })).toEqual([expect.stringMatching(message)])
})

test('imports that point down pass', async () => {
  const messages = await lint({
    'query/a.ts': `import type { IndexKind } from '@es-schema/sync'
      import { codecOf } from '@es-schema/core'
      export type A = IndexKind`,
    'execute/b.ts': `import type { Session } from '@es-schema/core'
      export type * from '../query/a.js'`,
    'client/c.ts': "export type * from '../execute/b.js'",
  })
  expect(messages).toEqual([])
})
