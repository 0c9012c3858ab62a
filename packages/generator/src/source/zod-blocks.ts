import type { Schema } from '@es-schema/schema'
import type { Specifiers } from './generated-file.js'

/** The suffix of each exported type, and the key of its schema in the runtime. */
const SCHEMAS = Object.entries({
  '': 'row',
  WhereInput: 'where',
  WhereUniqueInput: 'unique',
  CreateInput: 'create',
  UpdateInput: 'update',
  Select: 'select',
  Omit: 'omit',
  OrderByInput: 'orderBy',
})

/**
 * The client's `zod.ts`. No other generated file imports it, so an application loads zod only if
 * it asks to.
 */
export function zodBlocks({ models, enums }: Schema, from: Specifiers): string[] {
  if (models.length + enums.length === 0) return ['export {};']
  return [
    [
      `import { zodSchemas } from ${from.runtime('zod')};`,
      `import { definition } from ${from.file('definition')};`,
      `import type * as $ from ${from.file('index')};`,
    ].join('\n'),
    // For the declarations of a package that has the client, but not the runtime, as a dependency.
    `export type * from ${from.runtime('zod')};`,
    'const zod = zodSchemas(definition);',
    ...enums.map(({ name }) => `export const ${name}Schema = zod.enum<$.${name}>("${name}");`),
    ...models.map(({ name }) =>
      [
        `const $${name} = zod.model<$.${name}$Types>("${name}");`,
        ...SCHEMAS.map(([suffix, key]) => `export const ${name}${suffix}Schema = $${name}.${key};`),
      ].join('\n'),
    ),
  ]
}
