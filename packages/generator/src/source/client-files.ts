import { allFields, resolveModel, type FieldSet, type Schema } from '@es-schema/schema'
import { definitionBlocks } from './definition-blocks.js'
import { embeddedBlocks, resolveTypes } from './embedded-blocks.js'
import { enumBlocks } from './enum-blocks.js'
import { filePaths } from './file-paths.js'
import { indexBlocks } from './index-blocks.js'
import { modelBlocks } from './model-blocks.js'
import { FOLDERS, HEADER, type SourceFile } from './source-file.js'
import { zodBlocks } from './zod-blocks.js'

/** Quoted specifiers for the imports of one file. */
export interface Specifiers {
  /** A file at the top of the client's folder. */
  file(name: string): string
  /** The file of a model or an embedded type. */
  block(name: string): string
}

/** The client of a schema. `extension` ends each relative import. */
export function clientFiles(schema: Schema, extension: string): SourceFile[] {
  const namesOf = (blocks: readonly { name: string }[]) => blocks.map(({ name }) => name)
  const paths = new Map([
    ...filePaths(FOLDERS.type, namesOf(schema.types)),
    ...filePaths(FOLDERS.model, namesOf(schema.models)),
  ])
  const specifiers = (root: string): Specifiers => ({
    file: (name) => `"${root}/${name}${extension}"`,
    block: (name) => `"${root}/${paths.get(name)}${extension}"`,
  })
  const blockFile = (set: FieldSet, blocks: readonly string[]) =>
    sourceFile(paths.get(set.name) ?? set.name, [imports(set, specifiers('..')), ...blocks])

  const enums = schema.enums.flatMap(enumBlocks)
  return [
    ...(enums.length > 0 ? [sourceFile('enums', enums)] : []),
    ...resolveTypes(schema).map((type) => blockFile(type, embeddedBlocks(type, type.doc))),
    ...schema.models
      .map((model) => resolveModel(schema, model))
      .map((model) => blockFile(model, modelBlocks(model))),
    sourceFile('definition', definitionBlocks(schema)),
    sourceFile('index', indexBlocks(schema, specifiers('.'))),
    sourceFile('zod', zodBlocks(schema, specifiers('.'))),
  ]
}

function sourceFile(path: string, blocks: readonly string[]): SourceFile {
  return { path: `${path}.ts`, blocks: [HEADER, ...blocks] }
}

/** Whole namespaces, under names with a `$`, so that no name in the schema can hide an import. */
function imports(set: FieldSet, from: Specifiers): string {
  const used = allFields(set).flatMap(({ type: { kind, name } }) => {
    if (kind === 'scalar') return []
    return kind === 'enum'
      ? `enums$ from ${from.file('enums')}`
      : `$${name} from ${from.block(name)}`
  })
  const all = new Set(['$ from "es-schema/runtime"', ...used])
  return [...all].map((clause) => `import type * as ${clause};`).join('\n')
}
