import {
  attributeNeeds,
  conflictingAttribute,
  ENUM_VALUE_ATTRIBUTES,
  FEED_ATTRIBUTES,
  FIELD_ATTRIBUTES,
  fieldSets,
  MODEL_ATTRIBUTES,
  roleOf,
  type AttributeInfo,
  type Block,
  type ParsedSchema,
} from '@es-schema/parser'
import { FIELD_TYPES, SCALAR_NAMES } from '@es-schema/schema'
import { CompletionItemKind } from 'vscode-languageserver'
import type { CompletionContext } from './context-at.js'
import { suggestArguments } from './suggest-arguments.js'
import { sourceNames, type Candidate } from './candidate.js'

/** In a model, a type or an enum. */
export function suggestMembers(
  block: Block,
  context: CompletionContext,
  parsed: ParsedSchema,
): Candidate[] {
  const { before, brackets, word } = context
  const set = fieldSets(parsed).find(({ node }) => node === block)
  const field = set?.fields.find(({ node }) => node.start === before[0]?.start)
  if (brackets.length > 0) return set ? suggestArguments({ context, parsed, set, field }) : []

  const member = block.members.find(({ start }) => start === before[0]?.start)
  const siblings =
    member && 'attributes' in member
      ? member.attributes
      : block.members.filter(({ kind }) => kind === 'blockAttribute')
  const present = siblings.filter(({ start }) => start !== word.start).map(({ name }) => name.text)
  if (before.length === 0)
    return block.kind === 'model' ? attributes('@@', MODEL_ATTRIBUTES, present) : []
  if (block.kind === 'enum') return attributes('@', ENUM_VALUE_ATTRIBUTES, present)
  if (before[0]?.kind !== 'name') return []
  if (before.length === 1) return types(parsed, block)
  if (!set || !field) return attributes('@', FIELD_ATTRIBUTES, present)

  const model = 'model' in set ? set.model : undefined
  // A type is often written before the model that embeds it.
  const mayBeFed = model ? model.source !== undefined : sourceNames(parsed).length > 0
  const isTaken = (name: string) =>
    !field.attributes.has(name) &&
    (name === 'id' ? Boolean(model?.id.length) : name === 'routing' && Boolean(model?.routing))
  return attributes('@', FIELD_ATTRIBUTES, present).filter(({ label }) => {
    const name = label.slice(1)
    return (
      !isTaken(name) &&
      (mayBeFed || !FEED_ATTRIBUTES.includes(name)) &&
      !conflictingAttribute(name, field) &&
      !attributeNeeds(name, field.field, roleOf(field, set))
    )
  })
}

function attributes(
  sign: string,
  known: Readonly<Record<string, AttributeInfo>>,
  present: readonly string[],
): Candidate[] {
  return Object.entries(known)
    .filter(([name, { repeats }]) => repeats ?? !present.includes(name))
    .map(([name, { usage, summary }]) => ({
      label: sign + name,
      kind: CompletionItemKind.Function,
      detail: usage,
      documentation: summary,
    }))
}

function types({ schema }: ParsedSchema, block: Block): Candidate[] {
  const embedded = schema.types.filter(({ name }) => name !== block.name.text)
  return [
    ...SCALAR_NAMES.map((label) => ({
      label,
      kind: CompletionItemKind.TypeParameter,
      documentation: FIELD_TYPES[label].summary,
    })),
    ...schema.enums.map(({ name, doc }) => ({
      label: name,
      kind: CompletionItemKind.Enum,
      documentation: doc,
    })),
    ...embedded.map(({ name, doc }) => ({
      label: name,
      kind: CompletionItemKind.Struct,
      documentation: doc,
    })),
  ]
}
