import type { EnumType, Schema } from '@es-schema/schema'
import { definitionJson } from './definition-blocks.js'
import { enumMembers } from './enum-blocks.js'
import { braced, type Specifiers } from './generated-file.js'
import { runtimeValues } from './index-blocks.js'
import { exportAlias, exportKeyword, localName } from './local-name.js'
import { COMMON_JS, ES_MODULE } from './module-syntax.js'
import { zodStatements } from './zod-blocks.js'

/** The JavaScript of a client with `emit = "js"`: the blocks of each file, by its name. */
export function scriptBlocks(
  schema: Schema,
  from: Specifiers,
  isModule: boolean,
): Record<string, string[]> {
  const syntax = isModule ? ES_MODULE : COMMON_JS
  const enumNames = schema.enums.map(({ name }) => name)
  const enums = enumNames.length > 0 ? [syntax.reexports(enumNames, from.file('enums'))] : []
  const withDefinition = (name: string, entry: string) =>
    [
      syntax.imports([name], from.runtime(entry)),
      syntax.imports(['definition'], from.file('definition')),
    ].join('\n')
  const constructor = braced('constructor(options)', ['super(definition, options);'])
  const files = {
    ...(enums.length > 0 && { enums: schema.enums.flatMap((type) => enumObject(type, isModule)) }),
    definition: [definitionJson(schema), `${syntax.exported('definition')} JSON.parse(json);`],
    browser: enums,
    index: [
      withDefinition('EsClientBase', 'runtime'),
      [syntax.reexports(runtimeValues(schema), from.runtime('runtime')), ...enums].join('\n'),
      braced(
        `${syntax.exported('EsClient')} class EsClient extends EsClientBase`,
        [constructor],
        ';',
      ),
    ],
    zod: [withDefinition('zodSchemas', 'zod'), ...zodStatements(schema, syntax, () => '')],
  }
  return Object.fromEntries(
    Object.entries(files).map(([name, blocks]) => [name, [...syntax.prologue, ...blocks]]),
  )
}

function enumObject(type: EnumType, isModule: boolean): string[] {
  const { name } = type
  if (!isModule) return [braced(COMMON_JS.exported(name), enumMembers(type), ';')]
  const head = `${exportKeyword(name)}const ${localName(name)} =`
  return [braced(head, enumMembers(type), ';'), ...exportAlias(name, 'export')]
}
