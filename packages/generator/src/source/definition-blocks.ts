import type { Schema } from '@es-schema/schema'
import type { Specifiers } from './generated-file.js'

/** The runtime loads every format that was ever released, and refuses a later one. */
const FORMAT = 1

export function definitionBlocks(schema: Schema, from: Specifiers): string[] {
  return [
    `import type { ClientDefinition } from ${from.runtime('runtime')};`,
    definitionJson(schema),
    'export const definition: ClientDefinition = JSON.parse(json);',
  ]
}

/**
 * Declares `json`, the schema for the runtime, with a line for each block. That is quicker than an
 * object literal both to type-check and to load, and formatters leave it alone.
 */
export function definitionJson(schema: Schema): string {
  const { datasource, enums, types, models, analysis, pipelines, sources } = schema
  const lists = {
    enums: enums.map((each) => ({ ...undocumented(each), values: each.values.map(undocumented) })),
    types: types.map(withFields),
    models: models.map(withFields),
    analysis,
    ...(pipelines && { pipelines }),
    ...(sources && { sources }),
  }
  const json = [
    `{"format":${FORMAT},"schema":{"datasource":${JSON.stringify(datasource)},"generator":{}`,
    ...Object.entries(lists).map(
      ([name, items]) => `"${name}":[${items.map((item) => `\n${JSON.stringify(item)}`).join()}]`,
    ),
  ].join(',\n')
  const text = json.replace(/[\\`]|\$(?=\{)/g, '\\$&')
  return `const json = \`${text}}}\`;`
}

interface Documented {
  readonly doc?: string
}

function undocumented<Part extends Documented>({ doc, ...rest }: Part): Omit<Part, 'doc'> {
  return rest
}

function withFields(block: Documented & { readonly fields: readonly Documented[] }): object {
  return { ...undocumented(block), fields: block.fields.map(undocumented) }
}
