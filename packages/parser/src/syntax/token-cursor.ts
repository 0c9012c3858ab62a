import type { Advice, Reporter } from '../diagnostics/reporter.js'
import type { Span } from './source-file.js'
import type { Statement, Word } from './syntax-tree.js'
import { isDocComment, type Token } from './token.js'

/** Thrown after a syntax error is reported, to unwind to the line or block where parsing resumes. */
export class ParseAborted extends Error {}

const STRAY_PUNCTUATION = new Map<string, Advice>([
  [',', { help: 'Lines need no comma.', replacement: '' }],
  [';', { help: 'Lines need no semicolon.', replacement: '' }],
  ['!', { help: 'A field is required unless its type ends with "?".', replacement: '' }],
  ['#', { help: 'Comments start with //.', replacement: '//' }],
])

/** A position in the tokens of a file. It never moves past the end. */
export class TokenCursor {
  index = 0

  constructor(
    private readonly tokens: readonly Token[],
    readonly reporter: Reporter,
  ) {}

  peek(ahead = 0): Token {
    const token = this.tokens[Math.max(0, this.index + ahead)] ?? this.tokens.at(-1)
    if (!token) throw new Error('A file has at least its end token.')
    return token
  }

  next(): Token {
    const token = this.peek()
    if (token.kind !== 'end') this.index++
    return token
  }

  is(kind: Token['kind']): boolean {
    return this.peek().kind === kind
  }

  /** Like `is`, for a token that must continue the line. */
  continuesWith(kind: Token['kind']): boolean {
    return this.is(kind) && !this.peek().startsLine
  }

  skip(kind: Token['kind']): boolean {
    const found = this.is(kind)
    if (found) this.next()
    return found
  }

  word(expected: string, { quoted = false } = {}): Word {
    const token = this.peek()
    if (!isWordToken(token) || (token.kind === 'string' && !quoted)) this.fail(expected)
    this.next()
    return token
  }

  /** The span from `first` to the token read last. */
  spanFrom({ file, start }: Span): Span {
    return { file, start, end: this.peek(-1).end }
  }

  /**
   * The span, name and documentation of the block or line that began at `firstToken` and was just
   * read.
   */
  statement(firstToken: number, name: Word): Statement {
    const first = this.peek(firstToken - this.index)
    const { file, end, trailing } = this.peek(-1)
    const doc =
      first.leading.length + trailing.length === 0
        ? ''
        : [...first.leading, ...trailing]
            .filter(isDocComment)
            .map((comment) => comment.text.replace(/^\/\/\/\s?/, ''))
            .join('\n')
    const lastToken = this.index - 1
    return { file, start: first.start, end, name, doc: doc || undefined, firstToken, lastToken }
  }

  /** Reports that the current token is not what was expected, and aborts the statement. */
  fail(expected: string, advice?: Advice): never {
    const token = this.peek()
    // The lexer has reported a string that is not closed.
    if (!this.reporter.hasErrorAt(token)) {
      const message = `Expected ${expected}, but found ${describe(token)}.`
      const stray = token.kind === 'string' ? undefined : STRAY_PUNCTUATION.get(token.text)
      this.reporter.error('unexpected-token', token, message, advice ?? stray)
    }
    throw new ParseAborted()
  }

  /** Like `fail`, but where the line has ended it points there and not at the next line. */
  failOnLine(expected: string, advice?: Advice): never {
    if (!this.peek().startsLine && !this.is('end')) this.fail(expected, advice)
    const { file, end } = this.peek(-1)
    const span = { file, start: end, end }
    this.reporter.error('unexpected-token', span, `Expected ${expected} here.`, advice)
    throw new ParseAborted()
  }
}

function isWordToken(token: Token): token is Token & Word {
  return token.kind === 'name' || token.kind === 'string'
}

/** Words are not repeated, since one in the wrong place may be part of a password. */
function describe({ kind, text }: Token): string {
  if (kind === 'end') return 'the end of the file'
  if (kind === 'string' || kind === 'name' || kind === 'number') return `a ${kind}`
  if (/^[-+.\d]./.test(text)) return 'a word that is neither a name nor a number'
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
  return /\p{C}/u.test(text) ? `the invisible character U+${code}` : `"${text}"`
}
