import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import tseslint from 'typescript-eslint'

/** The packages that each package may import. `cli` may import all. */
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
  transfer: ['schema', 'core', 'runtime'],
  cli: [
    ...['schema', 'core', 'sync', 'runtime', 'runtime/internal', 'parser', 'generator'],
    ...['local-server', 'language-server', 'studio', 'introspect', 'transfer'],
  ],
}
const PACKAGES = Object.keys(MAY_IMPORT)
const LOADED_BY_APPLICATIONS = ['schema', 'core', 'sync', 'runtime']

function importRules(name) {
  const allowed = MAY_IMPORT[name].map((other) => `${other}$`).join('|') || '$'
  const forbidden = [
    [
      `^@es-schema/(?!${allowed})`,
      `${name} may import only: ${MAY_IMPORT[name].join(', ') || 'nothing'}.`,
    ],
    [
      `^(\\.\\./)+(${PACKAGES.join('|')})/src/|^es-schema/`,
      'Import another package as @es-schema/NAME.',
    ],
  ]
  if (LOADED_BY_APPLICATIONS.includes(name)) {
    forbidden.push([
      '^(prettier|chokidar|commander)(/|$)',
      'An application must not load the tooling.',
    ])
  }
  return {
    files: [`packages/${name}/src/**/*.{ts,tsx}`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: forbidden.map(([regex, message]) => ({ regex, message })) },
      ],
      'no-restricted-syntax': [
        'error',
        ...forbidden.map(([regex, message]) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
          message,
        })),
      ],
      ...(name !== 'cli' && {
        'no-console': 'error',
        'no-restricted-properties': [
          'error',
          ...['exit', 'exitCode'].map((property) => ({
            object: 'process',
            property,
            message: 'Only cli sets an exit code.',
          })),
        ],
      }),
    },
  }
}

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '**/generated/',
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
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  PACKAGES.map(importRules),
)
