import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import tseslint from 'typescript-eslint'

/** The packages that each package may import. This table has no circle, so the packages have none. */
const MAY_IMPORT = {
  schema: [],
  core: ['schema'],
  sync: ['schema', 'core'],
  runtime: ['schema', 'core', 'sync'],
  parser: ['schema'],
  generator: ['schema'],
  'local-server': [],
  'language-server': ['schema', 'parser'],
  studio: ['schema', 'runtime', 'runtime/official'],
  introspect: ['schema', 'core', 'sync', 'parser'],
  transfer: ['schema', 'core', 'runtime', 'runtime/internal', 'parser'],
  feed: ['schema', 'core', 'runtime', 'runtime/internal'],
  cli: [
    ...['schema', 'core', 'sync', 'runtime', 'runtime/internal', 'parser', 'generator'],
    ...[
      'local-server',
      'language-server',
      'studio',
      'introspect',
      'transfer',
      'feed',
      'feed/internal',
    ],
  ],
}
const PACKAGES = Object.keys(MAY_IMPORT)
const LOADED_BY_APPLICATIONS = ['schema', 'core', 'sync', 'runtime']

/** The libraries behind commands. They report through callbacks, and leave the process to `cli`. */
const COMMAND_LIBRARIES = ['introspect', 'transfer', 'feed']

/** What the runtime's lower folders may not import. Its layers, from the bottom: query, execute, client. */
const RUNTIME_LAYERS = {
  query: [
    {
      regex: '^(\\.\\./)+(execute|client)/',
      message: 'query/ is below execute/ and client/, so it may not import them.',
    },
    {
      regex: '^@es-schema/sync$',
      allowTypeImports: true,
      message: 'query/ only compiles requests, so it may import only types from sync.',
    },
    {
      regex: '^@es-schema/core$',
      importNames: ['Connection', 'Session', 'PointInTime'],
      message: 'query/ only compiles requests, so it may not use a connection.',
    },
  ],
  execute: [
    {
      regex: '^(\\.\\./)+client/',
      message: 'execute/ is below client/, so it may not import it.',
    },
  ],
}

function forbiddenImports(name) {
  const allowed = MAY_IMPORT[name].map((other) => `${other}$`).join('|') || '$'
  return [
    {
      regex: `^@es-schema/(?!${allowed})`,
      message: `${name} may import only: ${MAY_IMPORT[name].join(', ') || 'nothing'}.`,
    },
    {
      regex: `^(\\.\\./)+(${PACKAGES.join('|')})/src/|^es-schema/`,
      message: 'Import another package as @es-schema/NAME.',
    },
    LOADED_BY_APPLICATIONS.includes(name) && {
      regex: '^(prettier|chokidar|commander)(/|$)',
      message: 'An application must not load the tooling.',
    },
    COMMAND_LIBRARIES.includes(name) && {
      regex: '^(commander|cli-progress|picocolors)(/|$)',
      message: 'Only cli knows flags and the terminal.',
    },
  ].filter(Boolean)
}

/** `no-cycle` does not follow `import('./file.js').Type`, so our own types are not imported that way. */
const NO_INLINE_TYPE_IMPORT = {
  selector: 'TSImportType[source.value=/^(\\.|@es-schema)/]',
  message: 'Write "import type" at the top of the file, where the layer rules can see it.',
}

/** Forbids these patterns of `no-restricted-imports` in a folder, both in `import` and in `import()`. */
function importRules(folder, patterns) {
  return {
    files: [`${folder}/**/*.{ts,tsx}`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        NO_INLINE_TYPE_IMPORT,
        ...patterns.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
          message,
        })),
      ],
    },
  }
}

function processRules(name) {
  const forbid = (properties, message) =>
    properties.map((property) => ({ object: 'process', property, message }))
  return {
    files: [`packages/${name}/src/**/*.{ts,tsx}`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...forbid(['exit', 'exitCode'], 'Only cli sets an exit code.'),
        ...(COMMAND_LIBRARIES.includes(name)
          ? forbid(
              ['stdin', 'stdout', 'stderr', 'on', 'once'],
              'Only cli knows the terminal and signals.',
            )
          : []),
      ],
    },
  }
}

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '**/generated/',
    '**/.next/',
    '**/next-env.d.ts',
    '**/.scratch/',
    '**/.es-schema/',
    'test/generate/format-1/',
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      // Only relative imports are followed: MAY_IMPORT rules out circles between packages.
      'import-x/resolver-next': [
        createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } }),
      ],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'no-restricted-syntax': ['error', NO_INLINE_TYPE_IMPORT],
    },
  },
  PACKAGES.map((name) => importRules(`packages/${name}/src`, forbiddenImports(name))),
  // A later entry replaces a rule's options, so each layer repeats what its package may not import.
  Object.entries(RUNTIME_LAYERS).map(([layer, patterns]) =>
    importRules(`packages/runtime/src/${layer}`, [...forbiddenImports('runtime'), ...patterns]),
  ),
  PACKAGES.filter((name) => name !== 'cli').map(processRules),
)
