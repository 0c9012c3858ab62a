import type { Field, Subfield } from '@es-schema/schema'
import { isWord, type Value, type Word } from '../syntax/syntax-tree.js'
import { SIMILARITIES, type FieldAttributeName } from '../vocabulary/attributes.js'
import type { Arguments } from './bind-arguments.js'
import type { BoundAttribute } from './bind-attributes.js'
import { defined } from './defined.js'
import { readAnalysisName } from './read-analysis-name.js'
import { readDefault } from './read-default.js'
import { readDefinition } from './read-json.js'
import { readChoice, readFilledText, readNumber } from './read-values.js'
import type { Scope } from './scope.js'

type FieldPatch = { readonly [K in keyof Field]?: Field[K] | undefined }

/** What one attribute adds to its field. Whether it fits the field is for the rules to say. */
export function readFieldAttribute(
  attribute: BoundAttribute<FieldAttributeName>,
  field: Field,
  scope: Scope,
): FieldPatch {
  const { reporter } = scope
  const { named, values } = attribute
  const [value] = values
  switch (attribute.name) {
    case 'id':
      readChoice(named.get('stored'), ['true', 'false'], reporter)
      return {}
    case 'routing':
      return {}
    case 'default':
      return { default: value && readDefault(value, field, scope) }
    case 'updatedAt':
      return { updatedAt: true }
    case 'searchOnly':
      return { searchOnly: true }
    case 'map':
      return { storedName: readFilledText(value, reporter) }
    case 'renamedFrom':
      return { renamedFrom: readFilledText(value, reporter) }
    case 'format':
      return { format: readFilledText(value, reporter) }
    case 'runtime':
      return { runtime: readFilledText(value, reporter) }
    case 'analyzer':
      if (attribute.call.args.length === 0) {
        reporter.error('invalid-argument', attribute.call, 'Name the analyzer.')
      }
      return readAnalyzers(value, named.get('search'), scope)
    case 'normalizer':
      return { normalizer: readAnalysisName(value, 'normalizer', scope) }
    case 'subfield':
      return { subfields: [...(field.subfields ?? []), ...readSubfield(attribute, scope)] }
    case 'boost':
      return { boost: readNumber(value, reporter) }
    case 'copyTo':
      return {
        copyTo: [...(field.copyTo ?? []), ...readNames(values, scope).map(({ text }) => text)],
      }
    case 'dims':
      return {
        dims: readNumber(value, reporter),
        similarity: readChoice(named.get('similarity'), SIMILARITIES, reporter),
      }
    case 'mapping':
      return { mapping: readDefinition(value, scope) }
  }
}

/** Names of fields, side by side or in a list. */
export function readNames(values: readonly Value[], scope: Scope): Word[] {
  const items = listed(values)
  for (const item of items.filter((candidate) => !isWord(candidate))) {
    scope.reporter.error('invalid-value', item, 'Expected a name.')
  }
  return items.filter(isWord)
}

export function listed(values: readonly Value[]): Value[] {
  return values.flatMap((value) =>
    value.kind === 'list' && value.items[0] ? value.items : [value],
  )
}

function readAnalyzers(index: Value | undefined, search: Value | undefined, scope: Scope) {
  return defined({
    analyzer: readAnalysisName(index, 'analyzer', scope),
    searchAnalyzer: readAnalysisName(search, 'analyzer', scope),
  })
}

function readSubfield({ values, named }: Arguments, scope: Scope): Subfield[] {
  const analyzers = readAnalyzers(named.get('analyzer'), named.get('search'), scope)
  return readNames(values.slice(0, 1), scope).map(({ text }) => ({ name: text, ...analyzers }))
}
