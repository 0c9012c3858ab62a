import { BLOCK_KINDS, type Draft } from '@es-schema/parser'
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver'
import type { Cursor } from '../workspace/snapshot.js'
import { contextAt, type Context } from './context-at.js'
import { suggestMembers } from './suggest-members.js'
import { suggestProperties } from './suggest-properties.js'
import type { Suggestion } from './suggestion.js'

export function complete({ snapshot, file, offset }: Cursor): CompletionItem[] {
  const { draft } = snapshot.analysis
  const tree = snapshot.treeOf(file)
  const context = tree && contextAt(tree, offset)
  if (!draft || !context) return []
  const range = snapshot.rangeOf(context.word)
  return suggestionsFor(context, draft)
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

function suggestionsFor(context: Context, draft: Draft): Suggestion[] {
  const { block, before } = context
  if (!block) {
    return before.length > 0
      ? []
      : BLOCK_KINDS.map((label) => ({ label, kind: CompletionItemKind.Keyword }))
  }
  const hasMembers = block.kind === 'model' || block.kind === 'type' || block.kind === 'enum'
  return (hasMembers ? suggestMembers : suggestProperties)(block, context, draft)
}
