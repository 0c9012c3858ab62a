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
import { defined, isDefined } from './defined.js'
import type { AnalysisDraft, Draft, FieldDraft, TypeDraft } from './draft.js'
import { linkCopies } from './link-copies.js'
import { measureModels } from './measure-models.js'
import { readEntries } from './read-json.js'
import { Scope } from './scope.js'

/** Turns syntax into schema data: resolves names, and reads the arguments of attributes. */
export function buildSchema(trees: readonly SyntaxTree[], reporter: Reporter): Draft {
  const scope = new Scope(reporter)
  const blocks = trees.flatMap((tree) => tree.blocks).filter((block) => scope.declare(block))
  const blocksOf = (kind: BlockKind) => blocks.filter((block) => block.kind === kind)
  for (const block of blocks) refuseBlockAttributes(block, reporter)

  const [datasource = {}] = blocksOf('datasource').map((node) => buildDatasource(node, reporter))
  const [generator = {}] = blocksOf('generator').map((node) => buildGenerator(node, reporter))
  const fieldsOf = (node: Block) =>
    membersOf(node, 'field')
      .map((field) => buildField(field, datasource.naming, scope))
      .filter(isDefined)
  const enums = blocksOf('enum').map((node) => buildEnum(node, reporter))
  const types = new Map(
    blocksOf('type').map((node) => [node.name.text, buildType(node, fieldsOf(node))]),
  )
  const models = blocksOf('model').map((node) => buildModel(node, fieldsOf(node), scope))
  const analysis = blocks.flatMap((node) => buildAnalysis(node, scope))
  const { sizes, typeSizes } = measureModels(models, types, reporter)
  const copies = [...sizes.keys()].flatMap((model) => linkCopies(model, types, typeSizes, scope))

  const schema = {
    datasource,
    generator,
    enums: enums.map(({ type }) => type),
    types: [...types.values()].map(({ type }) => type),
    models: models.map(({ model }) => model),
    analysis: analysis.map(({ block }) => block),
  }
  return {
    schema,
    trees,
    models,
    types,
    enums,
    analysis,
    sizes,
    copies,
    references: scope.references,
  }
}

function buildType(node: Block, fields: readonly FieldDraft[]): TypeDraft {
  const named = { name: node.name.text, ...defined({ doc: node.doc }) }
  return { node, fields, type: { ...named, fields: fields.map(({ field }) => field) } }
}

function buildAnalysis(node: Block, scope: Scope): AnalysisDraft[] {
  if (!isAnalysisKind(node.kind)) return []
  const settings = readEntries(membersOf(node, 'property'), scope, 'definition')
  return [{ node, block: { kind: node.kind, name: node.name.text, settings } }]
}

function refuseBlockAttributes(block: Block, reporter: Reporter): void {
  if (block.kind === 'model') return
  const place = { sign: '@@', what: `the ${block.kind} "${block.name.text}"`, known: {} } as const
  bindAttributes(membersOf(block, 'blockAttribute'), place, reporter)
}
