import { defineConfig, type UserConfig } from 'tsdown'
import { deferUnicodePatterns } from './scripts/defer-unicode-patterns.js'
import { BUNDLED, ES_CLIENT_DIST, finishEsClient } from './scripts/finish-es-client.js'
import { placeJsDoc } from './scripts/place-jsdoc.js'
import { writeTypeNames } from './scripts/write-type-names.js'

/** Members are inlined through the tsconfig's `paths`. All else must be one of our dependencies. */
const shared = {
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  deps: { onlyBundle: [] },
  report: false,
  checks: { legacyCjs: false, pluginTimings: false },
  logLevel: 'warn',
} satisfies UserConfig

const APPLICATION_ENTRIES = {
  runtime: 'packages/runtime/src/index.ts',
  zod: 'packages/runtime/src/zod/index.ts',
  testing: 'packages/runtime/src/testing/index.ts',
}
const OFFICIAL_ENTRY = { official: 'packages/runtime/src/official.ts' }

/** Each file that a program loads at its start takes time, so what the entries share is one file. */
const codeSplitting = {
  groups: [
    {
      name: 'shared',
      tags: ['$initial' as const],
      minShareCount: 2,
      test: (id: string) => !/\.d\.[cm]?ts$/.test(id),
    },
  ],
}

/** Four builds of two formats each call this hook in any order, and it needs the files of all. */
let running = 4 * 2
const hooks = {
  'build:done'() {
    if (--running > 0) return
    placeJsDoc('dist')
    writeTypeNames('dist')
    finishEsClient()
  },
}

export default defineConfig([
  // Built apart from the tools, so that no chunk which an application loads can hold any of them.
  {
    ...shared,
    entry: APPLICATION_ENTRIES,
    format: ['esm', 'cjs'],
    plugins: [deferUnicodePatterns],
    outputOptions: { codeSplitting },
    dts: true,
    hooks,
  },
  // In the build above, its import of the official client's types would land in a shared chunk.
  {
    ...shared,
    entry: OFFICIAL_ENTRY,
    format: ['esm', 'cjs'],
    dts: true,
    hooks,
  },
  // With a runtime of its own, so that an application which only searches loads nothing of it.
  {
    ...shared,
    entry: { feed: 'packages/feed/src/index.ts' },
    format: ['esm', 'cjs'],
    dts: true,
    hooks,
  },
  // The package es-client: the same code, with its small libraries and without comments.
  {
    ...shared,
    entry: { ...APPLICATION_ENTRIES, ...OFFICIAL_ENTRY },
    outDir: ES_CLIENT_DIST,
    format: ['esm', 'cjs'],
    deps: { alwaysBundle: BUNDLED, onlyBundle: BUNDLED },
    inputOptions: { experimental: { attachDebugInfo: 'none' } },
    plugins: [deferUnicodePatterns],
    outputOptions: { codeSplitting, comments: { jsdoc: false } },
    dts: false,
    hooks,
  },
  {
    ...shared,
    entry: {
      'es-schema': 'packages/cli/src/es-schema.ts',
      'es-client': 'packages/cli/src/es-client.ts',
    },
    format: 'esm',
    dts: false,
    outputOptions: { chunkFileNames: 'tools-[name]-[hash].js' },
  },
  // Its few types are written out, so it can do without the compiler, which takes seconds.
  {
    ...shared,
    entry: { prettier: 'packages/parser/src/prettier-plugin.ts' },
    format: ['esm', 'cjs'],
    dts: { oxc: true },
  },
  // Studio's page, which is one script with all that it needs.
  {
    ...shared,
    entry: { 'studio/app': 'packages/studio/src/page/app.tsx' },
    platform: 'browser',
    target: 'es2023',
    tsconfig: 'packages/studio/src/page/tsconfig.json',
    deps: { alwaysBundle: [/./], onlyBundle: ['preact', 'fastest-levenshtein'] },
    minify: true,
    dts: false,
    copy: ({ outDir }) => [{ from: 'packages/studio/src/page/app.css', to: `${outDir}/studio` }],
  },
])
