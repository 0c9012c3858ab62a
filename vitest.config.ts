import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defaultExclude, defineConfig } from 'vitest/config'

const { compilerOptions } = JSON.parse(
  readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8'),
)
const alias = Object.entries<string[]>(compilerOptions.paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(file, import.meta.url)),
}))

/** The tests that are about our own processes and files, and not the engine. CI runs the rest on each one. */
const TOOLING = [
  'cli',
  'cluster',
  'docs',
  'editor',
  'examples',
  'generate',
  'local-server',
  'package',
  'release',
  'secure',
  'studio',
  'types',
]
  .map((folder) => `test/${folder}/**/*.test.ts`)
  .concat(
    'test/transfer/import.test.ts',
    'test/sync/{crash,race}.test.ts',
    'test/feed/{commands,pull,random}.test.ts',
  )

/** These install or build a package, run the examples, or start servers of their own, which takes minutes. */
const INSTALL = [
  'test/{package,local-server,secure,examples,cluster,release}/**/*.test.ts',
  'test/cli/dev.test.ts',
  'test/editor/installed.test.ts',
  'test/studio/films.test.ts',
]

const globalSetup = 'test/support/global-setup.ts'

export default defineConfig({
  resolve: { alias },
  test: {
    // Tests mostly wait for a server or a child process, so two run at once even on two cores.
    maxWorkers: Math.min(4, Math.max(2, availableParallelism() - 1)),
    // Starting a process and loading the modules anew would take a second for each file.
    isolate: false,
    setupFiles: 'test/support/file-end.ts',
    unstubEnvs: true,
    testTimeout: 120_000,
    hookTimeout: 240_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'behaviour',
          include: ['test/**/*.test.ts'],
          exclude: [...defaultExclude, ...TOOLING],
          globalSetup,
        },
      },
      {
        extends: true,
        test: {
          name: 'tooling',
          include: TOOLING,
          exclude: [...defaultExclude, ...INSTALL],
          globalSetup,
        },
      },
      { extends: true, test: { name: 'install', include: INSTALL, globalSetup } },
    ],
  },
})
