import type { Reporter } from '../diagnostics/reporter.js'
import { NAME_PATTERN } from './is-name.js'
import { QUOTES, readString } from './read-string.js'
import type { SourceFile } from './source-file.js'
import type { Comment, Punctuation, Token } from './token.js'

const PUNCTUATION = new Map<string, Punctuation>(
  (['{', '}', '(', ')', '[', ']', ',', ':', '=', '?', '@'] as const).map((mark) => [mark, mark]),
)
const ASCII_NAME = /[A-Za-z_]\w*(?![\w.\u0080-\uffff])/y
const DOTTED_NAME = new RegExp(String.raw`${NAME_PATTERN}(?:\.[\p{ID_Continue}]+){0,64}`, 'uy')
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y
const UNKNOWN = /[-+.\d][\w.]*|[^]/uy
const REST_OF_LINE = /[^\r\n]*/y
const SPACE = /[\s\u200b]/
const NO_COMMENTS: readonly Comment[] = []

/** Splits a file into tokens, with each comment attached to one of them. */
export function tokenize(file: SourceFile, reporter: Reporter): Token[] {
  return new Lexer(file, reporter).readAll()
}

class Lexer {
  private readonly tokens: Token[] = []
  private readonly text: string
  private offset = 0
  private breaks = 1
  private leading: Comment[] | undefined
  private trailing: Comment[] | undefined

  constructor(
    private readonly file: SourceFile,
    private readonly reporter: Reporter,
  ) {
    this.text = file.text
  }

  readAll(): Token[] {
    for (this.skipSpace(); this.offset < this.text.length; this.skipSpace()) this.readOne()
    this.push('end', '', this.offset)
    return this.tokens
  }

  private skipSpace(): void {
    for (const { text } = this; this.offset < text.length; this.offset++) {
      const code = text.charCodeAt(this.offset)
      if (code === 32) continue
      if (code === 10 || (code === 13 && text[this.offset + 1] !== '\n')) this.breaks++
      else if ((code > 32 && code < 127) || !SPACE.test(text.charAt(this.offset))) return
    }
  }

  private readOne(): void {
    const { text, offset } = this
    const ascii = this.match(ASCII_NAME)
    if (ascii) return this.push('name', ascii, offset + ascii.length)
    if (text.startsWith('@@', offset)) return this.push('@@', '@@', offset + 2)
    const mark = PUNCTUATION.get(text.charAt(offset))
    if (mark) return this.push(mark, mark, offset + 1)
    if (QUOTES.has(text.charAt(offset))) {
      const string = readString(this.file, offset, this.reporter)
      return this.push(string.closed ? 'string' : 'unknown', string.text, string.end)
    }
    if (text.startsWith('//', offset)) return this.pushComment(this.match(REST_OF_LINE))
    if (text.startsWith('/*', offset)) return this.readBlockComment()
    const number = this.match(NUMBER)
    if (number) return this.push('number', number, offset + number.length)
    // Some systems save "é" as two characters, which must not make it another name.
    const name = this.match(DOTTED_NAME)
    if (name) return this.push('name', name.normalize(), offset + name.length)
    const unknown = this.match(UNKNOWN)
    this.push('unknown', unknown, offset + unknown.length)
  }

  private readBlockComment(): void {
    const { file, text, offset } = this
    const close = text.indexOf('*/', offset + 2)
    if (close < 0) {
      const span = { file, start: offset, end: offset + 2 }
      this.reporter.error('unclosed-comment', span, 'This comment never ends.', {
        help: 'End it with */.',
      })
    }
    this.pushComment(text.slice(offset, close < 0 ? undefined : close + 2))
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.offset
    return pattern.test(this.text) ? this.text.slice(this.offset, pattern.lastIndex) : ''
  }

  private pushComment(text: string): void {
    const { offset: start, breaks } = this
    const comment = { text: text.trimEnd(), start, end: start + text.length, breaks }
    const previous = this.tokens.at(-1)
    if (previous && breaks === 0 && !this.leading) {
      previous.trailing = this.trailing ??= []
      this.trailing.push(comment)
    } else (this.leading ??= []).push(comment)
    this.offset = comment.end
    this.breaks = 0
  }

  private push(kind: Token['kind'], text: string, end: number): void {
    const { file, offset: start, breaks, leading = NO_COMMENTS } = this
    const startsLine = breaks > 0 || leading.length > 0
    const trailing = NO_COMMENTS
    this.tokens.push({ kind, text, file, start, end, breaks, startsLine, leading, trailing })
    this.offset = end
    this.breaks = 0
    this.leading = this.trailing = undefined
  }
}
