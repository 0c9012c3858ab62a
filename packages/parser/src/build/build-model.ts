import { snakeCase, type Model } from '@es-schema/schema'
import { suggestFor } from '../diagnostics/suggest.js'
import { isWord, membersOf, type Block, type Value } from '../syntax/syntax-tree.js'
import { MODEL_ATTRIBUTES, type ModelAttributeName } from '../vocabulary/attributes.js'
import { bindAttributes, callsByName } from './bind-attributes.js'
import { defined, isDefined } from './defined.js'
import type { FieldDraft, ModelDraft } from './draft.js'
import { readNames } from './read-field-attribute.js'
import { readDefinition } from './read-json.js'
import { readText } from './read-values.js'
import type { Scope } from './scope.js'

const PLACE = { sign: '@@', what: 'a model', known: MODEL_ATTRIBUTES } as const

export function buildModel(node: Block, fields: readonly FieldDraft[], scope: Scope): ModelDraft {
  const { reporter } = scope
  const bound = bindAttributes(membersOf(node, 'blockAttribute'), PLACE, reporter)
  const valuesOf = (name: ModelAttributeName) =>
    bound.filter((attribute) => attribute.name === name).flatMap(({ values }) => values.slice(0, 1))
  const textOf = (name: ModelAttributeName) => readText(valuesOf(name)[0], reporter)
  const aliases = valuesOf('alias').map((value) => readText(value, reporter))
  const idField = fields.find(({ attributes }) => attributes.has('id'))
  const compoundId = readCompoundId(valuesOf('id'), node, scope)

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
      settings: readDefinition(valuesOf('settings')[0], scope),
      mapping: readDefinition(valuesOf('mapping')[0], scope),
      aliases: aliases.length > 0 ? aliases.filter(isDefined) : undefined,
      template: textOf('template'),
    }),
  }
  return { node, fields, model, attributes: callsByName(bound) }
}

function isUnstored({ attributes }: FieldDraft): boolean {
  const stored = attributes.get('id')?.args[0]?.value
  return stored !== undefined && isWord(stored) && stored.text === 'false'
}

function readCompoundId(values: readonly Value[], node: Block, scope: Scope): string[] {
  const id: string[] = []
  for (const word of readNames(values, scope)) {
    const names = membersOf(node, 'field').map((field) => field.name)
    const target = names.find((name) => name.text === word.text)
    if (target) scope.refer(word, target)
    if (id.includes(word.text)) {
      scope.reporter.error('duplicate', word, `"${word.text}" is in the id twice.`)
    } else if (target) id.push(word.text)
    else if (!node.incomplete) {
      const advice = suggestFor(
        word,
        names.map((name) => name.text),
      )
      const message = `"${node.name.text}" has no field "${word.text}".`
      scope.reporter.error('unknown-field', word, message, advice)
    }
  }
  return id
}
