import { closestName } from '@es-schema/schema'
import type { Reporter } from '../diagnostics/reporter.js'
import { suggest } from '../diagnostics/suggest.js'
import { parseMember } from './parse-member.js'
import { attempt, skipBrokenMember, skipToNextBlock, startsBlock } from './recovery.js'
import type { SourceFile } from './source-file.js'
import {
  BLOCK_KINDS,
  isAnalysisKind,
  type Block,
  type BlockKind,
  type Member,
  type SyntaxTree,
} from './syntax-tree.js'
import { ParseAborted, TokenCursor } from './token-cursor.js'
import { tokenize } from './tokenize.js'

/** Parses a file. After a syntax error it skips the rest of that line or block, and goes on. */
export function parseFile(file: SourceFile, reporter: Reporter): SyntaxTree {
  const tokens = tokenize(file, reporter)
  const cursor = new TokenCursor(tokens, reporter)
  const blocks: Block[] = []
  while (!cursor.is('end')) {
    if (!attempt(() => blocks.push(parseBlock(cursor)))) skipToNextBlock(cursor)
  }
  return { file, tokens, blocks }
}

function parseBlock(cursor: TokenCursor): Block {
  const first = cursor.index
  const kind = parseKeyword(cursor)
  if (cursor.peek().startsLine) cursor.failOnLine(`a name for the ${kind}`)
  const quoted = isAnalysisKind(kind) || kind === 'pipeline'
  const name = cursor.word(`a name for the ${kind}`, { quoted })
  if (!cursor.skip('{')) cursor.failOnLine('"{"')

  const members: Member[] = []
  let incomplete = false
  while (!cursor.is('}') && !cursor.is('end') && !startsBlock(cursor)) {
    const start = cursor.index
    if (attempt(() => parseMember(cursor, kind, members))) continue
    incomplete = true
    skipBrokenMember(cursor, start)
  }
  // A broken last line may have swallowed the brace.
  if (!cursor.skip('}') && !(incomplete && swallowedBrace(cursor))) {
    cursor.reporter.error('unclosed-block', name, `The ${kind} "${name.text}" is not closed.`, {
      help: 'End it with }.',
    })
  }
  return { kind, members, incomplete, ...cursor.statement(first, name) }
}

function swallowedBrace(cursor: TokenCursor): boolean {
  const last = cursor.peek(-1)
  return last.file.text.slice(last.start, last.end).trimEnd().endsWith('}')
}

function parseKeyword(cursor: TokenCursor): BlockKind {
  const keyword = cursor.word('a block such as "model"')
  const kind = BLOCK_KINDS.find((known) => known === keyword.text)
  if (kind) return kind
  const advice = suggest(keyword.text, BLOCK_KINDS)
  cursor.reporter.error('unknown-block', keyword, `Unknown block "${keyword.text}".`, advice)
  const closest = closestName(keyword.text, BLOCK_KINDS)
  const guess = BLOCK_KINDS.find((known) => known === closest)
  if (!guess) throw new ParseAborted()
  return guess
}
