import { MAX_NESTING } from '../limits.js'
import type { Argument, Entry, Value } from './syntax-tree.js'
import { ParseAborted, type TokenCursor } from './token-cursor.js'
import type { Punctuation } from './token.js'

export function parseValue(cursor: TokenCursor, depth = 0): Value {
  const token = cursor.peek()
  if (token.kind === '[') {
    const items = parseItems(cursor, ']', depth, parseValue)
    return { kind: 'list', items, ...cursor.spanFrom(token) }
  }
  if (token.kind === '{') {
    const entries = parseItems(cursor, '}', depth, parseEntry)
    return { kind: 'object', entries, ...cursor.spanFrom(token) }
  }
  if (cursor.skip('number')) return { kind: 'number', text: token.text, ...cursor.spanFrom(token) }
  const name = cursor.word('a value', { quoted: true })
  if (name.kind === 'string' || !cursor.continuesWith('(')) return name
  const args = parseArguments(cursor, depth)
  return { kind: 'call', name, args, ...cursor.spanFrom(token) }
}

export function parseArguments(cursor: TokenCursor, depth = 0): Argument[] {
  return parseItems(cursor, ')', depth, parseArgument)
}

function parseArgument(cursor: TokenCursor, depth: number): Argument {
  const isNamed = cursor.is('name') && cursor.peek(1).kind === ':'
  return isNamed ? parseEntry(cursor, depth) : { value: parseValue(cursor, depth) }
}

function parseEntry(cursor: TokenCursor, depth: number): Entry {
  const name = cursor.word('a key', { quoted: true })
  if (cursor.is('=')) cursor.fail('":"', { help: 'Write key: value.', replacement: ':' })
  if (!cursor.skip(':')) cursor.failOnLine('":"', { help: 'Write key: value.' })
  return { name, value: parseValue(cursor, depth) }
}

/** Reads from an opening bracket to its `closer`. A comma may follow the last item. */
function parseItems<T>(
  cursor: TokenCursor,
  closer: Punctuation,
  depth: number,
  parseItem: (cursor: TokenCursor, depth: number) => T,
): T[] {
  const opener = cursor.next()
  if (depth >= MAX_NESTING) {
    cursor.reporter.error('too-deep', opener, `Values nest at most ${MAX_NESTING} levels deep.`)
    throw new ParseAborted()
  }
  const items: T[] = []
  while (!cursor.skip(closer)) {
    if (closer === ')' && startsMember(cursor)) {
      cursor.reporter.error('unexpected-token', opener, 'This "(" is not closed.', {
        help: 'End it with ).',
      })
      throw new ParseAborted()
    }
    items.push(parseItem(cursor, depth + 1))
    if (!cursor.skip(',') && !cursor.is(closer)) cursor.failOnLine(`"," or "${closer}"`)
  }
  return items
}

/** A line that starts as no argument can, but as a field, a key or the end of a block does. */
function startsMember(cursor: TokenCursor): boolean {
  const [first, second] = [cursor.peek(), cursor.peek(1)]
  if (!first.startsLine) return false
  if (first.kind !== 'name') return first.kind === '@@' || first.kind === '}'
  return !second.startsLine && (second.kind === 'name' || second.kind === '=')
}
