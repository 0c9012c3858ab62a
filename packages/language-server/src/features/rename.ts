import {
  analyzeSchema,
  defaultStoredName,
  isAnalysisKind,
  isName,
  membersOf,
  type Analysis,
  type Span,
} from '@es-schema/parser'
import { snakeCase, type Datasource } from '@es-schema/schema'
import {
  LSPErrorCodes,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import type { Cursor, Snapshot } from '../workspace/snapshot.js'
import { symbolAt, type NamedSymbol } from './symbol-at.js'

interface Edit extends Span {
  readonly text: string
}

export function prepareRename(cursor: Cursor) {
  const symbol = symbolAt(cursor)
  return symbol
    ? { range: cursor.snapshot.rangeOf(symbol.span), placeholder: symbol.name.text }
    : null
}

/** Renames in all files, and adds `@map` or `@@map` wherever the stored name would change. */
export function rename(cursor: Cursor, newName: string): WorkspaceEdit | null {
  const { snapshot } = cursor
  const symbol = symbolAt(cursor)
  if (!symbol) return null
  if (!isName(newName)) refuse('A name is a letter, followed by letters, digits and underscores.')
  // The broken line may hold the very @map that decides where the data is.
  if (symbol.block.incomplete) refuse(`Fix the syntax error in "${symbol.block.name.text}" first.`)

  const naming = snapshot.analysis.draft?.schema.datasource.naming
  const edits = [
    ...[symbol.name, ...symbol.uses].map((span) => renamed(span, newName)),
    ...keepStoredName(symbol, newName, naming),
  ]
  checkOutcome(snapshot, edits, isAnalysisKind(symbol.block.kind))
  const changes: Record<string, TextEdit[]> = {}
  for (const edit of edits) {
    const { uri, range } = snapshot.locate(edit)
    ;(changes[uri] ??= []).push({ range, newText: edit.text })
  }
  return { changes }
}

function renamed({ file, start, end }: Span, name: string): Edit {
  return { file, start, end, text: file.text[start] === '"' ? `"${name}"` : name }
}

function keepStoredName(
  { name, block, member }: NamedSymbol,
  newName: string,
  naming: Datasource['naming'],
): Edit[] {
  const { file } = name
  const insert = (position: number, text: string) => [
    { file, start: position, end: position, text },
  ]
  if (member?.kind === 'field' || member?.kind === 'enumValue') {
    const stored = (text: string) =>
      member.kind === 'field' ? defaultStoredName(text, naming) : text
    if (member.attributes.some(isMap) || stored(name.text) === stored(newName)) return []
    return insert(member.end, ` @map("${stored(name.text)}")`)
  }
  const attributes = membersOf(block, 'blockAttribute')
  const index = snakeCase(name.text)
  if (block.kind !== 'model' || attributes.some(isMap) || index === snakeCase(newName)) return []
  if (file.text[block.end - 1] !== '}') refuse(`Close "${name.text}" with } first.`)
  const lineEnd = file.text.includes('\r\n') ? '\r\n' : '\n'
  const gap = attributes.length > 0 && file.text[block.end - 2] === '\n' ? '' : lineEnd
  return insert(block.end - 1, `${gap}  @@map("${index}")${lineEnd}`)
}

function isMap({ name }: { readonly name: { readonly text: string } }): boolean {
  return name.text === 'map'
}

/** Tries the edits, so that every rule about names holds for a rename too. */
function checkOutcome(
  { files, analysis: before }: Snapshot,
  edits: readonly Edit[],
  canHide: boolean,
): void {
  const backwards = edits.toSorted((a, b) => b.start - a.start)
  const after = analyzeSchema(
    files.map((file) => ({
      path: file.path,
      text: backwards
        .filter((edit) => edit.file === file)
        .reduce(
          (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
          file.text,
        ),
    })),
  )
  const count = ({ diagnostics }: Analysis, code: string) =>
    diagnostics.filter((found) => found.code === code).length
  const added = after.diagnostics.find(
    ({ severity, code }) => severity === 'error' && count(after, code) > count(before, code),
  )
  if (added) refuse(added.message)
  if (
    canHide &&
    before.schema &&
    after.draft?.references.length !== before.draft?.references.length
  ) {
    refuse('The schema already uses that name for something built in, or from a plugin.')
  }
}

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason)
}
