import {
  DEFAULT_FUNCTIONS,
  defaultFunctionsFor,
  FIELD_ATTRIBUTES,
  INDEX_SETTINGS,
  MAPPING_PARAMETERS,
  MAPPING_TYPES,
  MODEL_ATTRIBUTES,
  roleOf,
  ROOT_PARAMETERS,
  SIMILARITIES,
  mappedType,
  type AttributeInfo,
  type ParsedSchema,
  type ParsedField,
  type ParsedFieldSet,
} from '@es-schema/parser'
import { ANALYSIS_REFERENCES, LANGUAGE_NAMES, own, traitsOf, type Field } from '@es-schema/schema'
import { CompletionItemKind } from 'vscode-languageserver'
import { keyBefore, type CompletionContext } from './context-at.js'
import {
  analysisNames,
  keys,
  literals,
  pipelineNames,
  sourceNames,
  strings,
  type Candidate,
} from './candidate.js'

interface ArgumentContext {
  readonly context: CompletionContext
  readonly parsed: ParsedSchema
  readonly set: ParsedFieldSet
  /** Undefined in an attribute of the model. */
  readonly field: ParsedField | undefined
}

const BOOLEANS = ['true', 'false']

/** Inside the brackets of an attribute. */
export function suggestArguments(argument: ArgumentContext): Candidate[] {
  const { context, parsed, field } = argument
  const { before, brackets } = context
  const attribute = brackets[0]?.owner ?? ''
  const key = keyBefore(before)
  if (attribute === 'default')
    return field && !key ? defaults(field.field, parsed, brackets.length > 1) : []
  if (key !== undefined) return valuesOf(key, attribute, parsed)
  if (!['(', '[', '{', ','].includes(before.at(-1)?.kind ?? '')) return []
  if (brackets.at(-1)?.bracket === '{')
    return brackets.length === 2 ? keysOf(attribute, argument) : []
  if (attribute === 'copyTo' || (attribute === 'id' && !field)) return otherFields(argument)

  if (attribute === 'for') return modelNames(parsed)
  if (attribute === 'pipeline') return pipelineNames(parsed)
  const isFirst = before.at(-1)?.kind === '('
  if (isFirst && !field && attribute === 'language') return literals(LANGUAGE_NAMES)
  if (isFirst && !field && attribute === 'synonyms') return [...literals(['[]']), ...keys(['file'])]
  if (!field && attribute === 'source')
    return isFirst ? sourceNames(parsed) : keys(MODEL_ATTRIBUTES.source.named)
  if (attribute === 'from' && brackets.length > 1) return []
  if (isFirst && (attribute === 'analyzer' || attribute === 'normalizer'))
    return analysisNames(attribute, parsed)
  const info = field && own<AttributeInfo>(FIELD_ATTRIBUTES, attribute)
  return info && (!isFirst || info.positional[0] === 0) ? keys(info.named ?? []) : []
}

function modelNames({ schema }: ParsedSchema): Candidate[] {
  return schema.models.map(({ name, doc }) => ({
    label: name,
    kind: CompletionItemKind.Class,
    documentation: doc,
  }))
}

function defaults(field: Field, { schema }: ParsedSchema, isNested: boolean): Candidate[] {
  if (field.arity === 'list' && !isNested) return literals(['[]'])
  if (traitsOf(field.type).kind === 'boolean') return literals(BOOLEANS)
  const enums = field.type.kind === 'enum' ? schema.enums : []
  const values = enums.find(({ name }) => name === field.type.name)?.values ?? []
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

function valuesOf(key: string, attribute: string, parsed: ParsedSchema): Candidate[] {
  const named = key === 'search' ? 'analyzer' : ANALYSIS_REFERENCES.get(key)
  if (named) return analysisNames(named, parsed)
  if (key === 'similarity' && attribute === 'dims') return literals(SIMILARITIES)
  if (key === 'type' && attribute === 'mapping') return strings(MAPPING_TYPES)
  if (key === 'dynamic') return [...literals(BOOLEANS), ...strings(['strict', 'runtime'])]
  return ['stored', 'index', 'doc_values', 'store', 'enabled'].includes(key)
    ? literals(BOOLEANS)
    : []
}

function keysOf(attribute: string, { field, set, context }: ArgumentContext): Candidate[] {
  if (attribute === 'settings') return keys(INDEX_SETTINGS)
  if (attribute !== 'mapping') return []
  if (!field) return keys(ROOT_PARAMETERS)
  // The attribute being typed does not parse, so a type given in it is not on the field yet.
  const { before } = context
  const typed = before.find(
    (_, index) => keyBefore(before.slice(Math.max(0, index - 2), index)) === 'type',
  )
  return keys(
    MAPPING_PARAMETERS.get(typed?.text ?? mappedType(field.field, roleOf(field, set))) ?? ['type'],
  )
}

/** `@copyTo` in an embedded type names a field of the models that embed it. */
function otherFields({ set, field, parsed }: ArgumentContext): Candidate[] {
  const name = set.node.name.text
  const embeds = ({ fields }: ParsedFieldSet) =>
    fields.some((other) => other.field.type.name === name)
  const hosts = set.node.kind === 'model' ? [set] : parsed.models.filter(embeds)
  const others = hosts
    .flatMap(({ fields }) => fields)
    .filter((other) => other !== field && other.field.type.kind !== 'embedded')
  return [...new Set(others.map((other) => other.field.name))].map((label) => ({
    label,
    kind: CompletionItemKind.Field,
  }))
}
