import type { Block, BlockKind, Member } from '@es-schema/parser'
import { ARITY_SUFFIXES } from '@es-schema/schema'
import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver'
import type { FilePosition, LoadedFiles } from '../workspace/loaded-files.js'

const KINDS: Partial<Record<BlockKind | Member['kind'], SymbolKind>> = {
  model: SymbolKind.Class,
  type: SymbolKind.Struct,
  enum: SymbolKind.Enum,
  field: SymbolKind.Field,
  enumValue: SymbolKind.EnumMember,
  property: SymbolKind.Property,
}

export function outline({ loaded, file }: FilePosition): DocumentSymbol[] {
  const describe = (node: Block | Member) => ({
    ...named(node),
    range: loaded.rangeOf(node),
    selectionRange: loaded.rangeOf(node.name),
    ...(node.kind === 'field' && { detail: node.type.text + ARITY_SUFFIXES[node.arity] }),
  })
  return (loaded.treeOf(file)?.blocks ?? []).map((block) => ({
    ...describe(block),
    detail: block.kind,
    children: namedMembers(block).map(describe),
  }))
}

/** The blocks and members, in all files, whose name contains the query. */
export function findSymbols(loaded: LoadedFiles, query: string): SymbolInformation[] {
  const blocks = loaded.parseResult.parsed?.trees.flatMap((tree) => tree.blocks) ?? []
  return blocks.flatMap((block) =>
    [block, ...namedMembers(block)]
      .filter(({ name }) => name.text.toLowerCase().includes(query.toLowerCase()))
      .map((node) => ({
        ...named(node),
        location: loaded.locate(node.name),
        ...(node !== block && { containerName: block.name.text }),
      })),
  )
}

function namedMembers({ members }: Block): Member[] {
  return members.filter(({ kind }) => kind !== 'blockAttribute')
}

/** VS Code drops the whole outline if one name is blank. */
function named({ name, kind }: Block | Member) {
  return { name: name.text.trim() || '""', kind: KINDS[kind] ?? SymbolKind.Object }
}
