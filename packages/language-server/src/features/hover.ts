import {
  describedKeys,
  FIELD_ATTRIBUTES,
  fieldSets,
  MODEL_ATTRIBUTES,
  type AttributeInfo,
  type Block,
  type Call,
  type Member,
  type ParsedSchema,
  type Span,
} from '@es-schema/parser'
import { FIELD_TYPES, isScalarName, own } from '@es-schema/schema'
import { MarkupKind, type Hover } from 'vscode-languageserver'
import { touches, type FilePosition } from '../workspace/loaded-files.js'
import { describeField } from './describe-field.js'
import { symbolAt, type NamedSymbol } from './symbol-at.js'

interface HoverContent {
  readonly span: Span
  readonly paragraphs: readonly (string | undefined)[]
}

export function hover(position: FilePosition): Hover | null {
  const { parsed } = position.loaded.parseResult
  const symbol = symbolAt(position)
  const found = symbol && parsed ? explainSymbol(symbol, parsed) : explainWord(position)
  const value = found?.paragraphs.filter(Boolean).join('\n\n')
  if (!found || !value) return null
  return {
    contents: { kind: MarkupKind.Markdown, value },
    range: position.loaded.rangeOf(found.span),
  }
}

function explainSymbol({ span, block, member }: NamedSymbol, parsed: ParsedSchema): HoverContent {
  if (!member) {
    const index = parsed.models.find(({ node }) => node === block)?.model.indexName
    // A datasource or a source may hold a password, and a model can be too long for a pop-up.
    const isShown = !['datasource', 'source', 'model'].includes(block.kind)
    const code = isShown ? sourceOf(block) : `${block.kind} ${block.name.text}`
    return {
      span,
      paragraphs: [fenced(code), block.doc, index && `Index: the prefix, then \`${index}\``],
    }
  }
  const set = fieldSets(parsed).find(({ node }) => node === block)
  const field = set?.fields.find(({ node }) => node === member)
  const details = set && field ? describeField(field, set, parsed) : []
  return { span, paragraphs: [fenced(sourceOf(member)), member.doc, ...details] }
}

/** A word of the language itself: a built-in type, an attribute or a key. */
function explainWord(position: FilePosition): HoverContent | undefined {
  const block = position.loaded
    .treeOf(position.file)
    ?.blocks.find((node) => touches(node, position))
  const member = block?.members.find((node) => touches(node, position))
  if (!block || !member) return undefined
  if (member.kind === 'blockAttribute')
    return explainAttribute([member], MODEL_ATTRIBUTES, position)
  if (member.kind === 'property') {
    const summary = own(describedKeys(block.kind), member.name.text)
    return touches(member.name, position) ? { span: member.name, paragraphs: [summary] } : undefined
  }
  if (member.kind === 'field' && touches(member.type, position) && isScalarName(member.type.text)) {
    const { summary, output } = FIELD_TYPES[member.type.text]
    return { span: member.type, paragraphs: [summary, `In TypeScript: \`${output}\``] }
  }
  return explainAttribute(member.attributes, FIELD_ATTRIBUTES, position)
}

function explainAttribute(
  calls: readonly Call[],
  known: Readonly<Record<string, AttributeInfo>>,
  position: FilePosition,
): HoverContent | undefined {
  const call = calls.find(({ start, name }) => touches({ ...name, start }, position))
  const info = call && own(known, call.name.text)
  return (
    info && {
      span: { ...call.name, start: call.start },
      paragraphs: [fenced(info.usage), info.summary],
    }
  )
}

function sourceOf({ file, start, end }: Block | Member): string {
  return file.text.slice(start, end).replace(/\r\n?/g, '\n')
}

function fenced(code: string): string {
  const longest = code.match(/`+/g)?.reduce((max, run) => Math.max(max, run.length), 0) ?? 0
  const fence = '`'.repeat(Math.max(3, longest + 1))
  // The alias of the language, since some editors do not take a hyphen here.
  return `${fence}esschema\n${code}\n${fence}`
}
