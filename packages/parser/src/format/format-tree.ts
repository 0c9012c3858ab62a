import type { Block, Member, SyntaxTree } from '../syntax/syntax-tree.js'
import type { Token } from '../syntax/token.js'
import { displayWidth } from './display-width.js'
import { commentText, INDENT, joinTokens, trailingText } from './join-tokens.js'

/** A blank line, a line that is written as it is, or the cells of one that is aligned. */
type Line = string | readonly string[]

/** Formats a file that has no syntax errors. Lines end in LF. */
export function formatTree({ tokens, blocks }: SyntaxTree): string {
  const parts = blocks.map((block) => formatBlock(block, tokens))
  const closing = trimBlank(linesBefore(tokens.at(-1))).join('\n')
  return [...parts, closing]
    .filter(Boolean)
    .map((part) => `${part}\n`)
    .join('\n')
}

function formatBlock(block: Block, tokens: readonly Token[]): string {
  const { firstToken, lastToken, members } = block
  const before = linesBefore(tokens[firstToken])
  const header = joinTokens(tokens.slice(firstToken, firstToken + 3), 0)
  const closer = tokens[lastToken]
  const lines: Line[] = members.flatMap((member) => [
    ...linesBefore(tokens[member.firstToken]),
    cellsOf(member, tokens),
  ])
  const body = trimBlank(lines.concat(linesBefore(closer)))
  return [
    ...(before[0] === '' ? before.slice(1) : before),
    header,
    ...groupsOf(body).flatMap(alignGroup),
    `}${closer ? trailingText(closer) : ''}`,
  ].join('\n')
}

/** The comments before a token, with at most one blank line wherever the author left some. */
function linesBefore(token: Token | undefined): string[] {
  if (!token) return []
  const comments = token.leading.flatMap((comment) =>
    comment.breaks > 1 ? ['', commentText(comment)] : [commentText(comment)],
  )
  return token.breaks > 1 ? [...comments, ''] : comments
}

function cellsOf(member: Member, tokens: readonly Token[]): Line {
  const own = tokens.slice(member.firstToken, member.lastToken + 1)
  if (member.kind === 'blockAttribute') return joinTokens(own, 1)
  const attributesAt = member.kind === 'field' ? own.findIndex(({ kind }) => kind === '@') : -1
  const cuts = attributesAt < 0 ? [0, 1] : [0, 1, attributesAt]
  return cuts.map((cut, index) => joinTokens(own.slice(cut, cuts[index + 1]), 1)).filter(Boolean)
}

function groupsOf(lines: readonly Line[]): Line[][] {
  const groups: Line[][] = [[]]
  for (const line of lines) {
    if (line === '') groups.push([line])
    else groups.at(-1)?.push(line)
  }
  return groups
}

function alignGroup(group: readonly Line[]): string[] {
  const rows = group.filter((line) => typeof line !== 'string')
  const widths = [0, 1].map((column) =>
    rows.reduce((widest, row) => Math.max(widest, alignedWidth(row[column] ?? '')), 0),
  )
  return group.map((line) => {
    if (typeof line === 'string') return line && INDENT + line
    const padded = line.map((cell, column) => {
      const room = column < line.length - 1 ? (widths[column] ?? 0) - displayWidth(cell) : 0
      return cell + ' '.repeat(Math.max(0, room))
    })
    return INDENT + padded.join(' ')
  })
}

/** A comment after a name or a type does not widen its column. */
function alignedWidth(cell: string): number {
  return displayWidth(cell.startsWith('"') ? cell : (cell.split(' /', 1)[0] ?? ''))
}

function trimBlank<T extends Line>(lines: readonly T[]): T[] {
  const isFilled = (line: T) => line !== ''
  return lines.slice(Math.max(0, lines.findIndex(isFilled)), lines.findLastIndex(isFilled) + 1)
}
