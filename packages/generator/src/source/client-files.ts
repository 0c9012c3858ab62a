import { hash } from 'node:crypto'
import {
  allFields,
  resolveModel,
  targetsOf,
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
import {
  FOLDERS,
  header,
  type GeneratedFile,
  type Specifiers,
  type Target,
} from './generated-file.js'
import { scriptBlocks } from './script-blocks.js'
import { zodBlocks } from './zod-blocks.js'

/** To check a file, the compiler works out each type in it. A program uses few of them. */
const NO_CHECK = '// @ts-nocheck'

/** Without it, a declaration file exports even what it does not mark with `export`. */
const ONLY_THOSE = 'export {};'

/** The client of a schema. */
export function clientFiles(schema: Schema, target: Target): GeneratedFile[] {
  const { emit, extension, runtime } = target
  const suffix = emit === 'ts' ? '.ts' : '.d.ts'
  const namesOf = (blocks: readonly { name: string }[]) => blocks.map(({ name }) => name)
  const paths = new Map([
    ...filePaths(FOLDERS.type, namesOf(schema.types)),
    ...filePaths(FOLDERS.model, namesOf(schema.models)),
  ])
  const specifiers = (root: string): Specifiers => ({
    file: (name) => `"${root}/${name}${extension}"`,
    block: (name) => `"${root}/${paths.get(name)}${extension}"`,
    runtime: (entry) => `"${runtime}/${entry}"`,
  })
  const { takenFrom, sharedTypes } = exportedNames(schema)
  const typeInputs = hash('sha256', JSON.stringify([target, schema.types]))
  const blockFile = (block: EmbeddedType | Model, make: () => string[]): GeneratedFile => ({
    path: `${paths.get(block.name)}${suffix}`,
    inputs:
      typeInputs +
      JSON.stringify([block, takenFrom.get(block.name), 'id' in block && targetsOf(schema, block)]),
    blocks: () => [
      `${header(emit)}\n${NO_CHECK}`,
      ...make(),
      ...(emit === 'js' ? [ONLY_THOSE] : []),
    ],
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
  const topFile = (path: string, blocks: readonly string[]): GeneratedFile => ({
    path,
    inputs: blocks.join('\n'),
    blocks: () => [header(emit), ...blocks],
  })
  const from = specifiers('.')
  const enums = schema.enums.flatMap((type) => enumBlocks(type, emit))
  const scripts = emit === 'js' ? Object.entries(scriptBlocks(schema, from, target.isModule)) : []

  return [
    ...(enums.length > 0 ? [topFile(`enums${suffix}`, enums)] : []),
    ...schema.types.map(typeFile),
    ...schema.models.map(modelFile),
    ...(emit === 'ts' ? [topFile('definition.ts', definitionBlocks(schema, from))] : []),
    topFile(`browser${suffix}`, browserBlocks(schema, sharedTypes, from)),
    topFile(`index${suffix}`, indexBlocks(schema, from, emit)),
    topFile(`zod${suffix}`, zodBlocks(schema, from, emit)),
    ...scripts.map(([name, blocks]) => topFile(`${name}.js`, blocks)),
  ]
}

/** Whole namespaces, under names with a `$`, so that no name in the schema can hide an import. */
function imports(set: FieldSet, from: Specifiers): string {
  const used = allFields(set).flatMap(({ type: { kind, name }, target }) => {
    if (target) return `$${target.name} from ${from.block(target.name)}`
    if (kind === 'scalar') return []
    return kind === 'enum'
      ? `enums$ from ${from.file('enums')}`
      : `$${name} from ${from.block(name)}`
  })
  const all = new Set([`$ from ${from.runtime('runtime')}`, ...used])
  return [...all].map((clause) => `import type * as ${clause};`).join('\n')
}
