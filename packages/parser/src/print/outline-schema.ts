import type {
  AnalysisBlock,
  ConfigValue,
  EnumType,
  Field,
  Model,
  ModelSource,
  Pipeline,
  Schema,
} from '@es-schema/schema'
import { snakeCase } from '@es-schema/schema'
import type { BlockKind } from '../syntax/syntax-tree.js'
import { printField } from './print-field.js'
import { printCall, printJson, printList, printWord, quote } from './print-value.js'

/** A block or line to print. `name` is what its comments are found by. */
export interface Outlined {
  readonly name: string
  readonly doc?: string | undefined
}

export interface OutlinedLine extends Outlined {
  readonly text: string
}

export interface OutlinedBlock extends Outlined {
  readonly kind: BlockKind
  readonly lines: readonly OutlinedLine[]
}

/** The blocks of a schema in the usual order, each line as text that is not yet aligned. */
export function outlineSchema(schema: Schema): OutlinedBlock[] {
  const config = [
    outlineConfig('datasource', 'search', { ...schema.datasource }),
    outlineConfig('generator', 'client', { ...schema.generator }),
  ]
  return [
    ...config.filter(({ lines }) => lines.length > 0),
    ...(schema.sources ?? []).map(({ name, ...values }) => outlineConfig('source', name, values)),
    ...schema.enums.map(outlineEnum),
    ...schema.types.map(({ name, doc, fields }): OutlinedBlock => ({
      kind: 'type',
      name,
      doc,
      lines: fieldLines(fields, schema),
    })),
    ...schema.analysis.map((block) => outlineAnalysis(block, schema)),
    ...(schema.pipelines ?? []).map(outlinePipeline),
    ...schema.models.map((model) => outlineModel(model, schema)),
  ]
}

function outlineConfig(
  kind: BlockKind,
  name: string,
  values: Readonly<Record<string, ConfigValue | readonly ConfigValue[]>>,
): OutlinedBlock {
  const lines = Object.entries(values).map(([key, value]) => {
    const items = [value].flat().map(printConfigValue)
    return { name: key, text: `${key} = ${items.length === 1 ? items.join() : printList(items)}` }
  })
  return { kind, name, lines }
}

function printConfigValue(value: ConfigValue): string {
  if (typeof value === 'string') return quote(value)
  return `env(${quote(value.env)}${value.fallback === undefined ? '' : `, ${quote(value.fallback)}`})`
}

function outlineEnum({ name, doc, values }: EnumType): OutlinedBlock {
  const lines = values.map((value) => ({
    ...value,
    text: value.name + (value.storedName === value.name ? '' : ` @map(${quote(value.storedName)})`),
  }))
  return { kind: 'enum', name, doc, lines }
}

function outlineAnalysis(
  { kind, name, settings }: AnalysisBlock,
  { analysis }: Schema,
): OutlinedBlock {
  const lines = Object.entries(settings).map(([key, value]) => ({
    name: key,
    text: `${printWord(key)} = ${printJson(value, analysis, key)}`,
  }))
  return { kind, name, lines }
}

function outlinePipeline({ name, body }: Pipeline): OutlinedBlock {
  const lines = Object.entries(body).map(([key, value]) => ({
    name: key,
    text: `${key} = ${printJson(value)}`,
  }))
  return { kind: 'pipeline', name, lines }
}

function outlineModel(model: Model, schema: Schema): OutlinedBlock {
  const { name, doc, indexName, renamedFrom, settings, mapping, template } = model
  const attribute = (key: string, value: string | false | undefined) =>
    value ? [{ name: `@@${key}`, text: `@@${key}(${value})` }] : []
  const lines = [
    ...fieldLines(model.fields, schema, model),
    ...attribute('id', model.id.length > 1 && printList(model.id)),
    ...(model.source ? [{ name: '@@source', text: printSource(model.source, name) }] : []),
    ...attribute('language', model.language),
    ...(model.synonyms ?? []).flatMap(({ file, rules }) =>
      attribute('synonyms', file ? `file: ${quote(file)}` : printList(rules.map(quote))),
    ),
    ...attribute('map', indexName !== snakeCase(name) && quote(indexName)),
    ...(model.external ? [{ name: '@@external', text: '@@external' }] : []),
    ...attribute('renamedFrom', renamedFrom && quote(renamedFrom)),
    ...(model.aliases ?? []).flatMap((alias) => attribute('alias', quote(alias))),
    ...attribute('template', template && quote(template)),
    ...attribute('pipeline', model.pipeline && printWord(model.pipeline)),
    ...attribute('settings', settings && printJson(settings, schema.analysis)),
    ...attribute('mapping', mapping && printJson(mapping, schema.analysis)),
  ]
  return { kind: 'model', name, doc, lines }
}

function printSource({ name, table, where }: ModelSource, model: string): string {
  return printCall('@@source', name, {
    table: table === model ? undefined : quote(table),
    where: where && quote(where),
  })
}

function fieldLines(fields: readonly Field[], schema: Schema, model?: Model): OutlinedLine[] {
  return fields.map((field) => ({
    name: field.name,
    doc: field.doc,
    text: printField(field, schema, model),
  }))
}
