import { suggest } from '../diagnostics/suggest.js'
import type { Span } from '../syntax/source-file.js'
import { isWord, membersOf, type Word } from '../syntax/syntax-tree.js'
import type { Copy, FieldDraft, FieldPath, FieldsDraft, Size, TypeDraft } from './draft.js'
import { listed } from './read-field-attribute.js'
import type { Scope } from './scope.js'

type Types = ReadonlyMap<string, TypeDraft>

/** Resolves each `@copyTo` in a model. One in an embedded type names a field of the model, too. */
export function linkCopies(
  model: FieldsDraft,
  types: Types,
  typeSizes: ReadonlyMap<string, Size | undefined>,
  scope: Scope,
): Copy[] {
  const copies: Copy[] = []
  function visit(set: FieldsDraft, parents: FieldPath): void {
    for (const draft of set.fields) {
      const { type, copyTo } = draft.field
      for (const word of copyTo ? targetsOf(draft) : []) {
        const target = resolvePath(word, model, types, scope)
        if (target) copies.push({ word, source: [...parents, draft], target })
      }
      const inner = typeSizes.get(type.name)?.copies && types.get(type.name)
      if (inner && type.kind === 'embedded') visit(inner, [...parents, draft])
    }
  }
  visit(model, [])
  return copies
}

function targetsOf({ node }: FieldDraft): Word[] {
  const calls = node.attributes.filter((call) => call.name.text === 'copyTo')
  return listed(calls.flatMap((call) => call.args.map((arg) => arg.value))).filter(isWord)
}

function resolvePath(word: Word, model: FieldsDraft, types: Types, scope: Scope) {
  const path: FieldDraft[] = []
  let set: FieldsDraft | undefined = model
  for (const { name, span } of partsOf(word)) {
    const found: FieldDraft | undefined = set?.fields.find(({ field }) => field.name === name)
    if (!found) return reportMissing(name, span, set, scope)
    scope.refer(span, found.node.name)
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
  set: FieldsDraft | undefined,
  scope: Scope,
): undefined {
  const names = set ? membersOf(set.node, 'field').map((field) => field.name.text) : []
  // The field is there, or may be, and what is wrong with it has been said.
  if (names.includes(name) || set?.node.incomplete) return
  const message = set
    ? `"${set.node.name.text}" has no field "${name}".`
    : `The field before "${name}" is not an embedded object.`
  const advice = suggest(name, names, set && `Declare it, as in: ${name} Text @searchOnly`)
  scope.reporter.error('unknown-field', span, message, advice)
}
