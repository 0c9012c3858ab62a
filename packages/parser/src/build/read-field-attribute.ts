import { isValidScale, MAX_SCALE, type Field, type Subfield } from '@es-schema/schema'
import { suggestFor } from '../diagnostics/suggest.js'
import { isWord, type Value, type Word } from '../syntax/syntax-tree.js'
import { SIMILARITIES, type FieldAttributeName } from '../vocabulary/attributes.js'
import type { Arguments } from './bind-arguments.js'
import type { BoundAttribute } from './bind-attributes.js'
import { readJoin } from './build-source.js'
import { defined } from './defined.js'
import { readAnalysisName } from './read-analysis-name.js'
import { readDefault } from './read-default.js'
import { readDefinition } from './read-json.js'
import { readChoice, readNonEmptyText, readNumber } from './read-values.js'
import type { SymbolTable } from './symbol-table.js'

type FieldPatch = { readonly [K in keyof Field]?: Field[K] | undefined }

/** What one attribute adds to its field. The rules check later that it is allowed on that field. */
export function readFieldAttribute(
  attribute: BoundAttribute<FieldAttributeName>,
  field: Field,
  symbols: SymbolTable,
): FieldPatch {
  const { reporter } = symbols
  const { named, values } = attribute
  const [value] = values
  switch (attribute.name) {
    case 'id':
      readChoice(named.get('stored'), ['true', 'false'], reporter)
      return {}
    case 'routing':
      return {}
    case 'default':
      return { default: value && readDefault(value, field, symbols) }
    case 'updatedAt':
      return { updatedAt: true }
    case 'searchOnly':
      return { searchOnly: true }
    case 'map':
      return { storedName: readNonEmptyText(value, reporter) }
    case 'renamedFrom':
      return { renamedFrom: readNonEmptyText(value, reporter) }
    case 'format':
      return { format: readNonEmptyText(value, reporter) }
    case 'runtime':
      return { runtime: readNonEmptyText(value, reporter) }
    case 'analyzer':
      if (attribute.call.args.length === 0) {
        reporter.error('invalid-argument', attribute.call, 'Name the analyzer.')
      }
      return readAnalyzers(value, named.get('search'), symbols)
    case 'normalizer':
      return { normalizer: readAnalysisName(value, 'normalizer', symbols) }
    case 'subfield':
      return { subfields: [...(field.subfields ?? []), ...readSubfield(attribute, symbols)] }
    case 'boost':
      return { boost: readNumber(value, reporter) }
    case 'copyTo':
      return {
        copyTo: [...(field.copyTo ?? []), ...readNames(values, symbols).map(({ text }) => text)],
      }
    case 'scale':
      return { scale: readScale(value, symbols) }
    case 'for':
      return { target: readTarget(value, symbols) }
    case 'dims':
      return {
        dims: readNumber(value, reporter),
        similarity: readChoice(named.get('similarity'), SIMILARITIES, reporter),
      }
    case 'column':
      return { column: readNonEmptyText(value, reporter) }
    case 'from':
      return { from: readJoin(attribute, reporter) }
    case 'mapping':
      return { mapping: readDefinition(value, symbols) }
  }
}

/** Names of fields, given as separate arguments or as a list. */
export function readNames(values: readonly Value[], symbols: SymbolTable): Word[] {
  const items = flattenLists(values)
  for (const item of items.filter((candidate) => !isWord(candidate))) {
    symbols.reporter.error('invalid-value', item, 'Expected a name.')
  }
  return items.filter(isWord)
}

export function flattenLists(values: readonly Value[]): Value[] {
  return values.flatMap((value) =>
    value.kind === 'list' && value.items[0] ? value.items : [value],
  )
}

function readTarget(value: Value | undefined, symbols: SymbolTable): string | undefined {
  const [word] = readNames(value ? [value] : [], symbols)
  if (!word) return undefined
  const models = [...symbols.namespace('model').values()].filter(({ kind }) => kind === 'model')
  const model = models.find(({ name }) => name.text === word.text)
  if (model) symbols.addReference(word, model.name)
  else {
    const advice = suggestFor(
      word,
      models.map(({ name }) => name.text),
    )
    symbols.reporter.error('unknown-type', word, `There is no model "${word.text}".`, advice)
  }
  return model?.name.text
}

function readScale(value: Value | undefined, { reporter }: SymbolTable): number | undefined {
  const scale = readNumber(value, reporter)
  if (!value || scale === undefined || isValidScale(scale)) return scale
  reporter.error('invalid-value', value, `A scale is a whole number from 0 to ${MAX_SCALE}.`)
  return undefined
}

function readAnalyzers(index: Value | undefined, search: Value | undefined, symbols: SymbolTable) {
  return defined({
    analyzer: readAnalysisName(index, 'analyzer', symbols),
    searchAnalyzer: readAnalysisName(search, 'analyzer', symbols),
  })
}

function readSubfield({ values, named }: Arguments, symbols: SymbolTable): Subfield[] {
  const analyzers = readAnalyzers(named.get('analyzer'), named.get('search'), symbols)
  return readNames(values.slice(0, 1), symbols).map(({ text }) => ({ name: text, ...analyzers }))
}
