import { hash } from 'node:crypto'
import {
  allFields,
  resolveModel,
  type EmbeddedType,
  type FieldSet,
  type Model,
  type Schema,
} from '@es-schema/schema'
import { browserBlocks } from './browser-blocks.js'
import { definitionBlocks } from './definition-blocks.js'
import { embeddedBlocks, resolveType } from './embedded-blocks.js'
import { enumBlocks } from './enum-blocks.js'
import { exportedNames } from './exported-names.js'
import { filePaths } from './file-paths.js'
import { indexBlocks } from './index-blocks.js'
import { modelBlocks } from './model-blocks.js'
import { FOLDERS, HEADER, type GeneratedFile, type Specifiers } from './generated-file.js'
import { zodBlocks } from './zod-blocks.js'

/** To check a file, the compiler works out each type in it. A program uses few of them. */
const NO_CHECK = '// @ts-nocheck'

/** The client of a schema. `extension` ends each relative import. */
export function clientFiles(schema: Schema, extension: string): GeneratedFile[] {
  const namesOf = (blocks: readonly { name: string }[]) => blocks.map(({ name }) => name)
  const paths = new Map([
    ...filePaths(FOLDERS.type, namesOf(schema.types)),
    ...filePaths(FOLDERS.model, namesOf(schema.models)),
  ])
  const specifiers = (root: string): Specifiers => ({
    file: (name) => `"${root}/${name}${extension}"`,
    block: (name) => `"${root}/${paths.get(name)}${extension}"`,
    runtime: (entry) => `"es-schema/${entry}"`,
  })
  const { takenFrom, sharedTypes } = exportedNames(schema)
  const typeInputs = hash('sha256', JSON.stringify([extension, schema.types]))
  const blockFile = (block: EmbeddedType | Model, make: () => string[]): GeneratedFile => ({
    path: `${paths.get(block.name)}.ts`,
    inputs: typeInputs + JSON.stringify([block, takenFrom.get(block.name)]),
    blocks: () => [`${HEADER}\n${NO_CHECK}`, ...make()],
  })
  const typeFile = (type: EmbeddedType) =>
    blockFile(type, () => {
      const set = resolveType(schema, type)
      return [imports(set, specifiers('..')), ...embeddedBlocks(set, type.doc)]
    })
  const modelFile = (model: Model) =>
    blockFile(model, () => {
      const resolved = resolveModel(schema, model)
      const taken = takenFrom.get(model.name) ?? []
      return [imports(resolved, specifiers('..')), ...modelBlocks(resolved, taken)]
    })

  return [
    ...(schema.enums.length > 0 ? [topFile('enums', schema.enums.flatMap(enumBlocks))] : []),
    ...schema.types.map(typeFile),
    ...schema.models.map(modelFile),
    topFile('definition', definitionBlocks(schema, specifiers('.'))),
    topFile('browser', browserBlocks(schema, sharedTypes, specifiers('.'))),
    topFile('index', indexBlocks(schema, specifiers('.'))),
    topFile('zod', zodBlocks(schema, specifiers('.'))),
  ]
}

function topFile(name: string, blocks: readonly string[]): GeneratedFile {
  return { path: `${name}.ts`, inputs: blocks.join('\n'), blocks: () => [HEADER, ...blocks] }
}

/** Whole namespaces, under names with a `$`, so that no name in the schema can hide an import. */
function imports(set: FieldSet, from: Specifiers): string {
  const used = allFields(set).flatMap(({ type: { kind, name } }) => {
    if (kind === 'scalar') return []
    return kind === 'enum'
      ? `enums$ from ${from.file('enums')}`
      : `$${name} from ${from.block(name)}`
  })
  const all = new Set([`$ from ${from.runtime('runtime')}`, ...used])
  return [...all].map((clause) => `import type * as ${clause};`).join('\n')
}
