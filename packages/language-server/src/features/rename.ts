import {
  parsePartially,
  defaultStoredName,
  isAnalysisKind,
  isName,
  membersOf,
  type PartialParseResult,
  type Span,
} from '@es-schema/parser'
import { snakeCase, type Datasource } from '@es-schema/schema'
import {
  LSPErrorCodes,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import type { FilePosition, LoadedFiles } from '../workspace/loaded-files.js'
import { keepSourceName, type Edit } from './keep-source-name.js'
import { symbolAt, type NamedSymbol } from './symbol-at.js'

export function prepareRename(position: FilePosition) {
  const symbol = symbolAt(position)
  return symbol
    ? { range: position.loaded.rangeOf(symbol.span), placeholder: symbol.name.text }
    : null
}

/**
 * Renames in all files. It adds `@map` or `@@map` wherever the stored name would change, and
 * `@column` or `table` wherever the feed would read something else.
 */
export function rename(position: FilePosition, newName: string): WorkspaceEdit | null {
  const { loaded } = position
  const symbol = symbolAt(position)
  if (!symbol) return null
  if (!isName(newName)) refuse('A name is a letter, followed by letters, digits and underscores.')
  // The broken line may hold the very @map that decides where the data is.
  if (symbol.block.incomplete) refuse(`Fix the syntax error in "${symbol.block.name.text}" first.`)

  const { parsed } = loaded.parseResult
  const naming = parsed?.schema.datasource.naming
  const kept = parsed && newName !== symbol.name.text && keepSourceName(symbol, parsed)
  const edits = [
    ...[symbol.name, ...symbol.uses].map((span) => renamed(span, newName)),
    ...keepStoredName(symbol, newName, naming),
  ]
  if (kept) edits.push(kept)
  const { kind } = symbol.block
  checkOutcome(loaded, edits, isAnalysisKind(kind) || kind === 'pipeline')
  const changes: Record<string, TextEdit[]> = {}
  for (const edit of edits) {
    const { uri, range } = loaded.locate(edit)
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
  const insert = (offset: number, text: string) => [{ file, start: offset, end: offset, text }]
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

/** Parses the schema with the edits applied, and refuses the rename if that adds an error. */
function checkOutcome(
  { files, parseResult: before }: LoadedFiles,
  edits: readonly Edit[],
  canHide: boolean,
): void {
  const backwards = edits.toSorted((a, b) => b.start - a.start)
  const after = parsePartially(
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
  const count = ({ diagnostics }: PartialParseResult, code: string) =>
    diagnostics.filter((found) => found.code === code).length
  const added = after.diagnostics.find(
    ({ severity, code }) => severity === 'error' && count(after, code) > count(before, code),
  )
  if (added) refuse(added.message)
  if (
    canHide &&
    before.schema &&
    after.parsed?.references.length !== before.parsed?.references.length
  ) {
    refuse('The schema already uses that name for something built in, or from a plugin.')
  }
}

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason)
}
