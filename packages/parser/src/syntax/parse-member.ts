import type { Arity } from '@es-schema/schema'
import { parseArguments, parseValue } from './parse-value.js'
import type { BlockKind, Call, Member } from './syntax-tree.js'
import type { TokenCursor } from './token-cursor.js'

/** Adds one line of a block to `members`. A field is added even if an attribute of it is broken. */
export function parseMember(cursor: TokenCursor, block: BlockKind, members: Member[]): void {
  if (cursor.is('@@')) members.push(parseBlockAttribute(cursor))
  else if (cursor.is('@')) {
    cursor.fail('a name', {
      help: 'An attribute follows its field on the same line. One for the whole model starts with @@.',
    })
  } else if (block === 'enum') parseEnumValue(cursor, members)
  else if (block === 'model' || block === 'type') parseField(cursor, members)
  else members.push(parseProperty(cursor))
}

function parseField(cursor: TokenCursor, members: Member[]): void {
  const first = cursor.index
  const name = cursor.word('a field name')
  if (cursor.continuesWith(':')) {
    cursor.fail('a type', { help: 'No colon stands before the type.', replacement: ' ' })
  }
  if (!cursor.continuesWith('name')) {
    cursor.failOnLine('a type', {
      help: 'A field is a name and a type: title String. For any other stored name, add @map("…").',
    })
  }
  const type = cursor.word('a type')
  const attributes: Call[] = []
  let arity: Arity = 'required'
  let incomplete = true
  try {
    arity = parseArity(cursor)
    while (cursor.continuesWith('@')) attributes.push(parseAttribute(cursor))
    incomplete = false
  } finally {
    // Fields are most of a schema, and V8 builds an object much faster without a spread.
    const { file, start, end, doc, firstToken, lastToken } = cursor.statement(first, name)
    members.push({
      kind: 'field',
      name,
      type,
      arity,
      attributes,
      incomplete,
      doc,
      file,
      start,
      end,
      firstToken,
      lastToken,
    })
  }
}

function parseArity(cursor: TokenCursor): Arity {
  if (cursor.continuesWith('?')) {
    cursor.next()
    if (!cursor.continuesWith('[')) return 'optional'
    cursor.fail('the end of the type', { help: 'A list holds no nulls: write T[].' })
  }
  if (!cursor.continuesWith('[')) return 'required'
  cursor.next()
  if (!cursor.continuesWith(']')) cursor.failOnLine('"]"')
  cursor.next()
  if (cursor.continuesWith('?')) {
    const help = 'A list is never null: a missing one reads as [].'
    cursor.fail('the end of the type', { help, replacement: '' })
  }
  return 'list'
}

function parseEnumValue(cursor: TokenCursor, members: Member[]): void {
  const first = cursor.index
  if (cursor.is('string') || cursor.is('number')) {
    cursor.fail('a name', { help: 'Name the value, and give the stored text in @map("…").' })
  }
  const name = cursor.word('a name')
  const attributes: Call[] = []
  try {
    while (cursor.continuesWith('@')) attributes.push(parseAttribute(cursor))
  } finally {
    members.push({ kind: 'enumValue', attributes, ...cursor.statement(first, name) })
  }
}

function parseProperty(cursor: TokenCursor): Member {
  const first = cursor.index
  const name = cursor.word('a key', { quoted: true })
  const help = 'Write key = value.'
  if (cursor.continuesWith(':')) cursor.fail('"="', { help, replacement: ' =' })
  if (!cursor.continuesWith('=')) cursor.failOnLine('"="', { help })
  cursor.next()
  if (cursor.peek().startsLine) cursor.failOnLine('a value', { help })
  const value = parseValue(cursor)
  return { kind: 'property', value, ...cursor.statement(first, name) }
}

function parseBlockAttribute(cursor: TokenCursor): Member {
  const first = cursor.index
  const { name, args } = parseAttribute(cursor)
  return { kind: 'blockAttribute', args, ...cursor.statement(first, name) }
}

function parseAttribute(cursor: TokenCursor): Call {
  const { file, start } = cursor.next()
  if (!cursor.continuesWith('name')) cursor.failOnLine('the name of an attribute')
  const name = cursor.word('the name of an attribute')
  const args = cursor.continuesWith('(') ? parseArguments(cursor) : []
  return { name, args, file, start, end: cursor.peek(-1).end }
}
