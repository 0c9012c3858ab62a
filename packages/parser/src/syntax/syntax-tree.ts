import { ANALYSIS_KINDS, type AnalysisKind, type Arity } from '@es-schema/schema'
import type { SourceFile, Span } from './source-file.js'
import type { Token } from './token.js'

/** A bare word, or the content of a quoted string. */
export interface Word extends Span {
  readonly kind: 'name' | 'string'
  readonly text: string
}

export type Value =
  | Word
  | (Span & { readonly kind: 'number'; readonly text: string })
  | (Span & { readonly kind: 'list'; readonly items: readonly Value[] })
  | (Span & { readonly kind: 'object'; readonly entries: readonly Entry[] })
  | (Call & { readonly kind: 'call' })

export interface Entry {
  readonly name: Word
  readonly value: Value
}

export interface Argument {
  readonly name?: Word
  readonly value: Value
}

/** An attribute such as `@map("a")`, or a function such as `now()`. */
export interface Call extends Span {
  readonly name: Word
  readonly args: readonly Argument[]
}

/** A block or one of its lines. */
export interface Statement extends Span {
  readonly name: Word
  readonly doc: string | undefined
  /** Its tokens, which carry its comments, are `firstToken` to `lastToken` of the file. */
  readonly firstToken: number
  readonly lastToken: number
}

export interface FieldNode extends Statement {
  readonly kind: 'field'
  readonly type: Word
  readonly arity: Arity
  /** A syntax error cut it short. */
  readonly incomplete: boolean
  readonly attributes: readonly Call[]
}

export interface EnumValueNode extends Statement {
  readonly kind: 'enumValue'
  readonly attributes: readonly Call[]
}

export interface PropertyNode extends Statement, Entry {
  readonly kind: 'property'
}

export interface BlockAttributeNode extends Statement, Call {
  readonly kind: 'blockAttribute'
}

export type Member = FieldNode | EnumValueNode | PropertyNode | BlockAttributeNode

export const BLOCK_KINDS = [
  'datasource',
  'generator',
  'model',
  'type',
  'enum',
  ...ANALYSIS_KINDS,
  'pipeline',
  'source',
] as const
export type BlockKind = (typeof BLOCK_KINDS)[number]

export interface Block extends Statement {
  readonly kind: BlockKind
  readonly members: readonly Member[]
  /** A syntax error hid part of it, so what seems to be missing may not be. */
  readonly incomplete: boolean
}

export interface SyntaxTree {
  readonly file: SourceFile
  /** The last one marks the end of the file. */
  readonly tokens: readonly Token[]
  readonly blocks: readonly Block[]
}

export function isWord(value: Value): value is Word {
  return value.kind === 'name' || value.kind === 'string'
}

export function isAnalysisKind(kind: string): kind is AnalysisKind {
  return ANALYSIS_KINDS.some((known) => known === kind)
}

export function membersOf<K extends Member['kind']>(block: Block, kind: K) {
  return block.members.filter(
    (member): member is Extract<Member, { kind: K }> => member.kind === kind,
  )
}
