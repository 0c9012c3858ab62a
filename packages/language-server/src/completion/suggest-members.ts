import {
  attributeNeeds,
  conflictOf,
  ENUM_VALUE_ATTRIBUTES,
  FIELD_ATTRIBUTES,
  fieldSets,
  MODEL_ATTRIBUTES,
  placeOf,
  type AttributeInfo,
  type Block,
  type Draft,
} from '@es-schema/parser'
import { FIELD_TYPES, SCALAR_NAMES } from '@es-schema/schema'
import { CompletionItemKind } from 'vscode-languageserver'
import type { Context } from './context-at.js'
import { suggestArguments } from './suggest-arguments.js'
import type { Suggestion } from './suggestion.js'

/** In a model, a type or an enum. */
export function suggestMembers(block: Block, context: Context, draft: Draft): Suggestion[] {
  const { before, frames, word } = context
  const set = fieldSets(draft).find(({ node }) => node === block)
  const field = set?.fields.find(({ node }) => node.start === before[0]?.start)
  if (frames.length > 0) return set ? suggestArguments({ context, draft, set, field }) : []

  const member = block.members.find(({ start }) => start === before[0]?.start)
  const siblings =
    member && 'attributes' in member
      ? member.attributes
      : block.members.filter(({ kind }) => kind === 'blockAttribute')
  const input = siblings.filter(({ start }) => start !== word.start).map(({ name }) => name.text)
  if (before.length === 0)
    return block.kind === 'model' ? attributes('@@', MODEL_ATTRIBUTES, input) : []
  if (block.kind === 'enum') return attributes('@', ENUM_VALUE_ATTRIBUTES, input)
  if (before[0]?.kind !== 'name') return []
  if (before.length === 1) return types(draft, block)
  if (!set || !field) return attributes('@', FIELD_ATTRIBUTES, input)

  const model = 'model' in set ? set.model : undefined
  const isTaken = (name: string) =>
    !field.attributes.has(name) &&
    (name === 'id' ? Boolean(model?.id.length) : name === 'routing' && Boolean(model?.routing))
  return attributes('@', FIELD_ATTRIBUTES, input).filter(({ label }) => {
    const name = label.slice(1)
    return (
      !isTaken(name) &&
      !conflictOf(name, field) &&
      !attributeNeeds(name, field.field, placeOf(field, set))
    )
  })
}

function attributes(
  sign: string,
  known: Readonly<Record<string, AttributeInfo>>,
  input: readonly string[],
): Suggestion[] {
  return Object.entries(known)
    .filter(([name, { repeats }]) => repeats ?? !input.includes(name))
    .map(([name, { usage, summary }]) => ({
      label: sign + name,
      kind: CompletionItemKind.Function,
      detail: usage,
      documentation: summary,
    }))
}

function types({ schema }: Draft, block: Block): Suggestion[] {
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
