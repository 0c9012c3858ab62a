import { LANGUAGE_NAMES, snakeCase, type Model } from '@es-schema/schema'
import { suggestFor } from '../diagnostics/suggest.js'
import { isWord, membersOf, type Block, type Value } from '../syntax/syntax-tree.js'
import { MODEL_ATTRIBUTES, type ModelAttributeName } from '../vocabulary/attributes.js'
import { bindAttributes, callsByName } from './bind-attributes.js'
import { readPipelineName } from './build-pipeline.js'
import { readModelSource } from './build-source.js'
import { defined, isDefined } from './defined.js'
import type { ParsedField, ParsedModel } from './parsed-schema.js'
import { readNames } from './read-field-attribute.js'
import { readDefinition } from './read-json.js'
import { readSynonyms, type ReadFile } from './read-synonyms.js'
import { readChoice, readText } from './read-values.js'
import type { SymbolTable } from './symbol-table.js'

const OWNER = { sign: '@@', what: 'a model', known: MODEL_ATTRIBUTES } as const

export function buildModel(
  node: Block,
  fields: readonly ParsedField[],
  symbols: SymbolTable,
  readFile: ReadFile | undefined,
): ParsedModel {
  const { reporter } = symbols
  const bound = bindAttributes(membersOf(node, 'blockAttribute'), OWNER, reporter)
  const valuesOf = (name: ModelAttributeName) =>
    bound.filter((attribute) => attribute.name === name).flatMap(({ values }) => values.slice(0, 1))
  const textOf = (name: ModelAttributeName) => readText(valuesOf(name)[0], reporter)
  const aliases = valuesOf('alias').map((value) => readText(value, reporter))
  const idField = fields.find(({ attributes }) => attributes.has('id'))
  const compoundId = readCompoundId(valuesOf('id'), node, symbols)
  const synonyms = bound
    .filter(({ name }) => name === 'synonyms')
    .flatMap((attribute) => readSynonyms(attribute, readFile, reporter) ?? [])
  const source = bound.find(({ name }) => name === 'source')

  const model: Model = {
    name: node.name.text,
    indexName: textOf('map') ?? snakeCase(node.name.text),
    fields: fields.map(({ field }) => field),
    id: idField ? [idField.field.name] : compoundId,
    ...defined({
      doc: node.doc,
      renamedFrom: textOf('renamedFrom'),
      idStored: idField && isUnstored(idField) ? (false as const) : undefined,
      routing: fields.find(({ attributes }) => attributes.has('routing'))?.field.name,
      settings: readDefinition(valuesOf('settings')[0], symbols),
      mapping: readDefinition(valuesOf('mapping')[0], symbols),
      aliases: aliases.length > 0 ? aliases.filter(isDefined) : undefined,
      template: textOf('template'),
      pipeline: readPipelineName(valuesOf('pipeline')[0], symbols),
      external: bound.some(({ name }) => name === 'external') || undefined,
      language: readChoice(valuesOf('language')[0], LANGUAGE_NAMES, reporter),
      synonyms: synonyms.length > 0 ? synonyms : undefined,
      source: source && readModelSource(source, node, symbols),
    }),
  }
  return { node, fields, model, attributes: callsByName(bound) }
}

function isUnstored({ attributes }: ParsedField): boolean {
  const stored = attributes.get('id')?.args[0]?.value
  return stored !== undefined && isWord(stored) && stored.text === 'false'
}

function readCompoundId(values: readonly Value[], node: Block, symbols: SymbolTable): string[] {
  const id: string[] = []
  for (const word of readNames(values, symbols)) {
    const names = membersOf(node, 'field').map((field) => field.name)
    const target = names.find((name) => name.text === word.text)
    if (target) symbols.addReference(word, target)
    if (id.includes(word.text)) {
      symbols.reporter.error('duplicate', word, `"${word.text}" is in the id twice.`)
    } else if (target) id.push(word.text)
    else if (!node.incomplete) {
      const advice = suggestFor(
        word,
        names.map((name) => name.text),
      )
      const message = `"${node.name.text}" has no field "${word.text}".`
      symbols.reporter.error('unknown-field', word, message, advice)
    }
  }
  return id
}
