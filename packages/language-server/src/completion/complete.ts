import { BLOCK_KINDS, type ParsedSchema } from '@es-schema/parser'
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver'
import type { FilePosition } from '../workspace/loaded-files.js'
import { contextAt, type CompletionContext } from './context-at.js'
import { suggestMembers } from './suggest-members.js'
import { suggestProperties } from './suggest-properties.js'
import type { Candidate } from './candidate.js'

export function complete({ loaded, file, offset }: FilePosition): CompletionItem[] {
  const { parsed } = loaded.parseResult
  const tree = loaded.treeOf(file)
  const context = tree && contextAt(tree, offset)
  if (!parsed || !context) return []
  const range = loaded.rangeOf(context.word)
  return candidatesFor(context, parsed)
    .filter(({ kind }) => !context.inString || kind !== CompletionItemKind.Function)
    .map(({ quoted, documentation, ...item }, index) => ({
      ...item,
      ...(documentation !== undefined && { documentation }),
      // The order of the list is the order of likelihood, which an editor would make alphabetical.
      sortText: String(index).padStart(5, '0'),
      textEdit: {
        range,
        newText: quoted && !context.inString ? JSON.stringify(item.label) : item.label,
      },
    }))
}

function candidatesFor(context: CompletionContext, parsed: ParsedSchema): Candidate[] {
  const { block, before } = context
  if (!block) {
    return before.length > 0
      ? []
      : BLOCK_KINDS.map((label) => ({ label, kind: CompletionItemKind.Keyword }))
  }
  const hasMembers = block.kind === 'model' || block.kind === 'type' || block.kind === 'enum'
  return (hasMembers ? suggestMembers : suggestProperties)(block, context, parsed)
}
