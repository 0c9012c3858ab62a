import type { Schema } from '@es-schema/schema'
import type { Emit, Specifiers } from './generated-file.js'
import { ES_MODULE, type ModuleSyntax } from './module-syntax.js'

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
export function zodBlocks({ models, enums }: Schema, from: Specifiers, emit: Emit): string[] {
  if (models.length + enums.length === 0) return ['export {};']
  const zod = from.runtime('zod')
  const types = `import type * as $ from ${from.file('index')};`
  // For the declarations of a package that depends on the client, but not on the runtime.
  const runtimeTypes = `export type * from ${zod};`
  if (emit === 'js') {
    return [
      `import type * as zod from ${zod};\n${types}`,
      runtimeTypes,
      'export declare const queryParams: zod.QueryParams<$.EsClient>;',
      ...enums.map(({ name }) => `export declare const ${name}Schema: zod.EnumSchema<$.${name}>;`),
      ...models.map(({ name }) =>
        [
          `type $${name} = zod.ModelSchemas<$.${name}$Types>;`,
          ...modelSchemas(name).map(
            ([exported, key]) => `export declare const ${exported}: $${name}["${key}"];`,
          ),
        ].join('\n'),
      ),
      'export {};',
    ]
  }
  return [
    [
      `import { zodSchemas } from ${zod};`,
      `import { definition } from ${from.file('definition')};`,
      types,
    ].join('\n'),
    runtimeTypes,
    ...zodStatements({ models, enums }, ES_MODULE, (type) => `<$.${type}>`),
  ]
}

/** The statements that make the schemas, for TypeScript and for JavaScript. */
export function zodStatements(
  { models, enums }: Pick<Schema, 'models' | 'enums'>,
  syntax: ModuleSyntax,
  typeArgument: (type: string) => string,
): string[] {
  return [
    'const zod = zodSchemas(definition);',
    `${syntax.exported('queryParams')} zod.queryParams${typeArgument('EsClient')}();`,
    ...enums.map(
      ({ name }) => `${syntax.exported(`${name}Schema`)} zod.enum${typeArgument(name)}("${name}");`,
    ),
    ...models.map(({ name }) =>
      [
        `const $${name} = zod.model${typeArgument(`${name}$Types`)}("${name}");`,
        ...modelSchemas(name).map(
          ([exported, key]) => `${syntax.exported(exported)} $${name}.${key};`,
        ),
      ].join('\n'),
    ),
  ]
}

function modelSchemas(model: string): [exported: string, key: string][] {
  return SCHEMAS.map(([suffix, key]) => [`${model}${suffix}Schema`, key])
}
