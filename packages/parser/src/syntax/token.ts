import type { Span } from './source-file.js'

export type Punctuation = '{' | '}' | '(' | ')' | '[' | ']' | ',' | ':' | '=' | '?' | '@' | '@@'

export interface Comment {
  /** With its `//` or its delimiters. */
  readonly text: string
  readonly start: number
  readonly end: number
  /** Line breaks since the token or comment before it. */
  readonly breaks: number
}

export interface Token extends Span {
  readonly kind: Punctuation | 'name' | 'string' | 'number' | 'unknown' | 'end'
  /** For a string, its content with the escapes resolved. */
  readonly text: string
  /** Line breaks since the token or comment before it. */
  readonly breaks: number
  /** No other token stands before it on its line. */
  readonly startsLine: boolean
  /** Comments before it that do not trail the previous token. */
  readonly leading: readonly Comment[]
  /** Comments that follow it on its line. */
  trailing: readonly Comment[]
}

export const CLOSERS: ReadonlyMap<Token['kind'], Punctuation> = new Map([
  ['{', '}'],
  ['(', ')'],
  ['[', ']'],
])

export function isCloser(token: Token): boolean {
  return token.kind === '}' || token.kind === ')' || token.kind === ']'
}

export function isDocComment(comment: Comment): boolean {
  return comment.text.startsWith('///') && !comment.text.startsWith('////')
}
