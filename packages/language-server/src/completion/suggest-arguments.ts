import {
  DEFAULT_FUNCTIONS,
  defaultFunctionsFor,
  FIELD_ATTRIBUTES,
  INDEX_SETTINGS,
  MAPPING_PARAMETERS,
  MAPPING_TYPES,
  placeOf,
  ROOT_PARAMETERS,
  SIMILARITIES,
  storedType,
  type AttributeInfo,
  type Draft,
  type FieldDraft,
  type FieldsDraft,
} from '@es-schema/parser'
import { ANALYSIS_REFERENCES, own, traitsOf, type Field } from '@es-schema/schema'
import { CompletionItemKind } from 'vscode-languageserver'
import { keyBefore, type Context } from './context-at.js'
import { analysisNames, keys, literals, strings, type Suggestion } from './suggestion.js'

interface Place {
  readonly context: Context
  readonly draft: Draft
  readonly set: FieldsDraft
  /** Undefined in an attribute of the model. */
  readonly field: FieldDraft | undefined
}

const BOOLEANS = ['true', 'false']

/** Inside the brackets of an attribute. */
export function suggestArguments(place: Place): Suggestion[] {
  const { context, draft, field } = place
  const { before, frames } = context
  const attribute = frames[0]?.owner ?? ''
  const key = keyBefore(before)
  if (attribute === 'default')
    return field && !key ? defaults(field.field, draft, frames.length > 1) : []
  if (key !== undefined) return valuesOf(key, attribute, draft)
  if (!['(', '[', '{', ','].includes(before.at(-1)?.kind ?? '')) return []
  if (frames.at(-1)?.bracket === '{') return frames.length === 2 ? keysOf(attribute, place) : []
  if (attribute === 'copyTo' || (attribute === 'id' && !field)) return otherFields(place)

  const isFirst = before.at(-1)?.kind === '('
  if (isFirst && (attribute === 'analyzer' || attribute === 'normalizer'))
    return analysisNames(attribute, draft)
  const info = field && own<AttributeInfo>(FIELD_ATTRIBUTES, attribute)
  return info && (!isFirst || info.positional[0] === 0) ? keys(info.named ?? []) : []
}

function defaults(field: Field, { schema }: Draft, isNested: boolean): Suggestion[] {
  if (field.arity === 'list' && !isNested) return literals(['[]'])
  if (traitsOf(field.type).kind === 'boolean') return literals(BOOLEANS)
  const values = schema.enums.find(({ name }) => name === field.type.name)?.values ?? []
  return [
    ...values.map(({ name, doc }) => ({
      label: name,
      kind: CompletionItemKind.EnumMember,
      documentation: doc,
    })),
    ...(isNested ? [] : defaultFunctionsFor(field)).map((kind) => ({
      label: DEFAULT_FUNCTIONS[kind],
      kind: CompletionItemKind.Function,
    })),
  ]
}

function valuesOf(key: string, attribute: string, draft: Draft): Suggestion[] {
  const named = key === 'search' ? 'analyzer' : ANALYSIS_REFERENCES.get(key)
  if (named) return analysisNames(named, draft)
  if (key === 'similarity' && attribute === 'dims') return literals(SIMILARITIES)
  if (key === 'type' && attribute === 'mapping') return strings(MAPPING_TYPES)
  if (key === 'dynamic') return [...literals(BOOLEANS), ...strings(['strict', 'runtime'])]
  return ['stored', 'index', 'doc_values', 'store', 'enabled'].includes(key)
    ? literals(BOOLEANS)
    : []
}

function keysOf(attribute: string, { field, set, context }: Place): Suggestion[] {
  if (attribute === 'settings') return keys(INDEX_SETTINGS)
  if (attribute !== 'mapping') return []
  if (!field) return keys(ROOT_PARAMETERS)
  // The attribute being typed does not parse, so a type given in it is not on the field yet.
  const { before } = context
  const typed = before.find(
    (_, index) => keyBefore(before.slice(Math.max(0, index - 2), index)) === 'type',
  )
  return keys(
    MAPPING_PARAMETERS.get(typed?.text ?? storedType(field.field, placeOf(field, set))) ?? ['type'],
  )
}

/** `@copyTo` in an embedded type names a field of the models that embed it. */
function otherFields({ set, field, draft }: Place): Suggestion[] {
  const name = set.node.name.text
  const embeds = ({ fields }: FieldsDraft) => fields.some((other) => other.field.type.name === name)
  const hosts = set.node.kind === 'model' ? [set] : draft.models.filter(embeds)
  const others = hosts
    .flatMap(({ fields }) => fields)
    .filter((other) => other !== field && other.field.type.kind !== 'embedded')
  return [...new Set(others.map((other) => other.field.name))].map((label) => ({
    label,
    kind: CompletionItemKind.Field,
  }))
}
