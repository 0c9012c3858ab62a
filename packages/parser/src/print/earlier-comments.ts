import { commentText } from '../format/join-tokens.js'
import { parseSyntax } from '../syntax/parse-syntax.js'
import type { SourceFile } from '../syntax/source-file.js'
import type { Block, BlockKind, Statement } from '../syntax/syntax-tree.js'
import { isDocComment, type Comment, type Token } from '../syntax/token.js'

/** The comments around a block or line. An empty string in `before` is a blank line. */
export interface Comments {
  readonly before: readonly string[]
  readonly after: readonly string[]
}

export interface BlockComments extends Comments {
  readonly name: string
  /** By the name of a line; a list, since `@@alias` repeats. */
  readonly lines: Map<string, Comments[]>
  /** The comments after the block's last line. */
  readonly closing: readonly string[]
}

export interface EarlierComments {
  /** The comments at the top of the first file, if a blank line separates them from its first block. */
  readonly opening: readonly string[]
  readonly blocks: Map<string, BlockComments>
  readonly closing: readonly string[]
}

export function blockKey(kind: BlockKind, name: string): string {
  return kind === 'datasource' || kind === 'generator' ? kind : `${kind} ${name}`
}

/** The comments of earlier files by block and line, less the documentation that a `Schema` holds. */
export function earlierComments(files: readonly SourceFile[]): EarlierComments {
  const trees = files.flatMap((file) => parseSyntax(file).tree ?? [])
  const entries = trees.flatMap(({ blocks, tokens }) =>
    blocks.map(
      (block) => [blockKey(block.kind, block.name.text), blockComments(block, tokens)] as const,
    ),
  )
  const blocks = new Map(entries)
  const [key, first] = entries[0] ?? []
  const opening = first?.before.slice(0, first.before.lastIndexOf('') + 1) ?? []
  if (key && first) blocks.set(key, { ...first, before: first.before.slice(opening.length) })
  const closing = trees.flatMap(({ tokens }) => tokens.at(-1)?.leading ?? []).map(commentText)
  return { opening, blocks, closing }
}

function blockComments(block: Block, tokens: readonly Token[]): BlockComments {
  const lines = new Map<string, Comments[]>()
  for (const member of block.members) {
    const name = (member.kind === 'blockAttribute' ? '@@' : '') + member.name.text
    const holdsDoc = member.kind === 'field' || member.kind === 'enumValue'
    lines.set(name, [...(lines.get(name) ?? []), statementComments(member, tokens, holdsDoc)])
  }
  const holdsDoc = ['model', 'type', 'enum'].includes(block.kind)
  const header = statementComments({ ...block, lastToken: block.firstToken + 2 }, tokens, holdsDoc)
  const closer = tokens[block.lastToken]
  const closing = [...(closer?.leading ?? []), ...kept(closer?.trailing ?? [], holdsDoc)].map(
    commentText,
  )
  return { ...header, name: block.name.text, lines, closing }
}

/** A comment from inside the line moves above it, since the line is written anew. */
function statementComments(
  { firstToken, lastToken }: Statement,
  tokens: readonly Token[],
  holdsDoc: boolean,
): Comments {
  const own = tokens.slice(firstToken, lastToken + 1)
  const [first, last] = [own[0], own.at(-1)]
  const leading = (first?.leading ?? []).flatMap((comment) => [
    ...(comment.breaks > 1 ? [''] : []),
    ...kept([comment], holdsDoc).map(commentText),
  ])
  const inner = own.flatMap((token) => [
    ...(token === first ? [] : token.leading),
    ...(token === last ? [] : token.trailing),
  ])
  return {
    before: [
      ...leading,
      ...(first && first.breaks > 1 ? [''] : []),
      // Above the line, three slashes would turn into its documentation.
      ...inner.map((comment) => commentText(comment).slice(isDocComment(comment) ? 1 : 0)),
    ],
    after: kept(last?.trailing ?? [], holdsDoc && last?.kind !== '{').map(commentText),
  }
}

function kept(comments: readonly Comment[], holdsDoc: boolean): Comment[] {
  return comments.filter((comment) => !holdsDoc || !isDocComment(comment))
}
