import { BLOCK_KINDS } from './syntax-tree.js'
import { ParseAborted, type TokenCursor } from './token-cursor.js'
import { CLOSERS, isCloser } from './token.js'

/** Runs `parse`, and says whether it got through without a syntax error. */
export function attempt(parse: () => void): boolean {
  try {
    parse()
    return true
  } catch (error) {
    if (error instanceof ParseAborted) return false
    throw error
  }
}

/** No line inside a block reads `word word {`, so this finds a block after a missing brace too. */
export function startsBlock(cursor: TokenCursor, ahead = 0): boolean {
  if (cursor.peek(ahead + 2).kind !== '{' || cursor.peek(ahead).kind !== 'name') return false
  const { kind, startsLine } = cursor.peek(ahead + 1)
  const isKeyword = BLOCK_KINDS.some((known) => known === cursor.peek(ahead).text)
  return isKeyword && !startsLine && (kind === 'name' || kind === 'string')
}

export function skipToNextBlock(cursor: TokenCursor): void {
  while (!cursor.is('end') && !startsBlock(cursor)) cursor.next()
}

/** Moves past the broken line that began at token `first`, with all lines that its brackets span. */
export function skipBrokenMember(cursor: TokenCursor, first: number): void {
  const failedAt = Math.max(cursor.index, first + 1)
  cursor.index = first
  const length = balancedLength(cursor, failedAt - first)
  cursor.index = length === undefined ? failedAt : first + length
  if (length !== undefined) return
  // After an unclosed bracket the parser may have read into a later line. Go back to that line's start.
  while (cursor.index > first && !cursor.peek().startsLine) cursor.index--
  if (cursor.index > first) return
  cursor.index = failedAt
  while (!cursor.is('end') && !cursor.peek().startsLine) cursor.next()
}

/** How many tokens make up the member, at least `minimum`; undefined if its brackets do not pair. */
function balancedLength(cursor: TokenCursor, minimum: number): number | undefined {
  const open: string[] = []
  for (let ahead = 0; ; ahead++) {
    const token = cursor.peek(ahead)
    const isOutside = token.kind === 'end' || startsBlock(cursor, ahead)
    const isNext = isOutside || token.startsLine || token.kind === '}'
    if (open.length === 0 && ahead >= minimum && isNext) return ahead
    if (isOutside) return undefined
    const closer = CLOSERS.get(token.kind)
    if (closer) open.push(closer)
    else if (isCloser(token) && open.pop() !== token.kind) return undefined
  }
}
