import type { Reporter } from '../diagnostics/reporter.js'
import {
  isAnalysisKind,
  membersOf,
  type Block,
  type BlockKind,
  type SyntaxTree,
} from '../syntax/syntax-tree.js'
import { bindAttributes } from './bind-attributes.js'
import { buildDatasource, buildGenerator } from './build-config.js'
import { buildEnum } from './build-enum.js'
import { buildField } from './build-field.js'
import { buildModel } from './build-model.js'
import { buildPipeline } from './build-pipeline.js'
import { buildSource } from './build-source.js'
import { defined, isDefined } from './defined.js'
import type { ParsedAnalysisBlock, ParsedSchema, ParsedField, ParsedType } from './parsed-schema.js'
import type { ReadFile } from './read-synonyms.js'
import { resolveCopyTo } from './resolve-copy-to.js'
import { measureModels } from './measure-models.js'
import { readEntries } from './read-json.js'
import { SymbolTable } from './symbol-table.js'

/** Turns syntax into schema data: resolves names, and reads the arguments of attributes. */
export function buildSchema(
  trees: readonly SyntaxTree[],
  reporter: Reporter,
  readFile?: ReadFile,
): ParsedSchema {
  const symbols = new SymbolTable(reporter)
  const blocks = trees.flatMap((tree) => tree.blocks).filter((block) => symbols.declare(block))
  const blocksOf = (kind: BlockKind) => blocks.filter((block) => block.kind === kind)
  for (const block of blocks) refuseBlockAttributes(block, reporter)

  const [datasource = {}] = blocksOf('datasource').map((node) => buildDatasource(node, reporter))
  const [generator = {}] = blocksOf('generator').map((node) => buildGenerator(node, reporter))
  const fieldsOf = (node: Block) =>
    membersOf(node, 'field')
      .map((field) => buildField(field, datasource.naming, symbols))
      .filter(isDefined)
  const enums = blocksOf('enum').map((node) => buildEnum(node, reporter))
  const types = new Map(
    blocksOf('type').map((node) => [node.name.text, buildType(node, fieldsOf(node))]),
  )
  const models = blocksOf('model').map((node) =>
    buildModel(node, fieldsOf(node), symbols, readFile),
  )
  const analysis = blocks.flatMap((node) => buildAnalysis(node, symbols))
  const pipelines = blocksOf('pipeline').map((node) => buildPipeline(node, symbols))
  const sources = blocksOf('source').flatMap((node) => buildSource(node, reporter) ?? [])
  const { sizes, typeSizes } = measureModels(models, types, reporter)
  const copies = [...sizes.keys()].flatMap((model) =>
    resolveCopyTo(model, types, typeSizes, symbols),
  )

  const schema = {
    datasource,
    generator,
    enums: enums.map(({ type }) => type),
    types: [...types.values()].map(({ type }) => type),
    models: models.map(({ model }) => model),
    analysis: analysis.map(({ block }) => block),
    ...(pipelines.length > 0 && { pipelines: pipelines.map(({ pipeline }) => pipeline) }),
    ...(sources.length > 0 && { sources }),
  }
  return {
    schema,
    trees,
    models,
    types,
    enums,
    analysis,
    pipelines,
    sizes,
    copies,
    references: symbols.references,
  }
}

function buildType(node: Block, fields: readonly ParsedField[]): ParsedType {
  const named = { name: node.name.text, ...defined({ doc: node.doc }) }
  return { node, fields, type: { ...named, fields: fields.map(({ field }) => field) } }
}

function buildAnalysis(node: Block, symbols: SymbolTable): ParsedAnalysisBlock[] {
  if (!isAnalysisKind(node.kind)) return []
  const settings = readEntries(membersOf(node, 'property'), symbols, 'definition')
  return [{ node, block: { kind: node.kind, name: node.name.text, settings } }]
}

function refuseBlockAttributes(block: Block, reporter: Reporter): void {
  if (block.kind === 'model') return
  const owner = { sign: '@@', what: `the ${block.kind} "${block.name.text}"`, known: {} } as const
  bindAttributes(membersOf(block, 'blockAttribute'), owner, reporter)
}
