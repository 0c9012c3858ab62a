import { suggest } from '../diagnostics/suggest.js'
import type { Span } from '../syntax/source-file.js'
import { isWord, membersOf, type Word } from '../syntax/syntax-tree.js'
import type {
  CopyToLink,
  ParsedField,
  FieldPath,
  ParsedFieldSet,
  MappingSize,
  ParsedType,
} from './parsed-schema.js'
import { flattenLists } from './read-field-attribute.js'
import type { SymbolTable } from './symbol-table.js'

type Types = ReadonlyMap<string, ParsedType>

/** Resolves each `@copyTo` in a model. Its path starts at the model, even inside an embedded type. */
export function resolveCopyTo(
  model: ParsedFieldSet,
  types: Types,
  typeSizes: ReadonlyMap<string, MappingSize | undefined>,
  symbols: SymbolTable,
): CopyToLink[] {
  const copies: CopyToLink[] = []
  function visit(set: ParsedFieldSet, parents: FieldPath): void {
    for (const parsed of set.fields) {
      const { type, copyTo } = parsed.field
      for (const word of copyTo ? targetsOf(parsed) : []) {
        const target = resolvePath(word, model, types, symbols)
        if (target) copies.push({ word, source: [...parents, parsed], target })
      }
      const inner = typeSizes.get(type.name)?.copies && types.get(type.name)
      if (inner && type.kind === 'embedded') visit(inner, [...parents, parsed])
    }
  }
  visit(model, [])
  return copies
}

function targetsOf({ node }: ParsedField): Word[] {
  const calls = node.attributes.filter((call) => call.name.text === 'copyTo')
  return flattenLists(calls.flatMap((call) => call.args.map((arg) => arg.value))).filter(isWord)
}

function resolvePath(word: Word, model: ParsedFieldSet, types: Types, symbols: SymbolTable) {
  const path: ParsedField[] = []
  let set: ParsedFieldSet | undefined = model
  for (const { name, span } of partsOf(word)) {
    const found: ParsedField | undefined = set?.fields.find(({ field }) => field.name === name)
    if (!found) return reportMissing(name, span, set, symbols)
    symbols.addReference(span, found.node.name)
    path.push(found)
    set = found.field.type.kind === 'embedded' ? types.get(found.field.type.name) : undefined
  }
  return path
}

function partsOf({ file, kind, text, start, end }: Word): { name: string; span: Span }[] {
  const quote = kind === 'string' ? 1 : 0
  const written = file.text.slice(start + quote, end - quote).split('.')
  let next = start + quote
  return text.split('.').map((name, index) => {
    const span = { file, start: next, end: next + (written[index]?.length ?? 0) }
    next = Math.min(span.end + 1, end)
    return { name, span }
  })
}

function reportMissing(
  name: string,
  span: Span,
  set: ParsedFieldSet | undefined,
  symbols: SymbolTable,
): undefined {
  const names = set ? membersOf(set.node, 'field').map((field) => field.name.text) : []
  // The field exists, or a syntax error may hide it. Either way an error has been reported already.
  if (names.includes(name) || set?.node.incomplete) return
  const message = set
    ? `"${set.node.name.text}" has no field "${name}".`
    : `The field before "${name}" is not an embedded object.`
  const advice = suggest(name, names, set && `Declare it, as in: ${name} Text @searchOnly`)
  symbols.reporter.error('unknown-field', span, message, advice)
}
