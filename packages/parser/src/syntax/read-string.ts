import type { Reporter } from '../diagnostics/reporter.js'
import type { SourceFile, Span } from './source-file.js'

/**
 * Each opening quote, and those that close it. Only `"` is valid; the others are read in order to
 * suggest a fix.
 */
export const QUOTES: ReadonlyMap<string, string> = new Map([
  ['"', '"'],
  ["'", "'"],
  ['“', '”"'],
  ['„', '“”"'],
  ['‘', "’'"],
])

const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
)

/** Reads the JSON string that opens at `start`. One that is not closed ends with its line. */
export function readString(file: SourceFile, start: number, reporter: Reporter) {
  const { text } = file
  const closers = QUOTES.get(text.charAt(start)) ?? '"'
  const endsLine = (position: number) =>
    position >= text.length || text[position] === '\n' || text[position] === '\r'
  let position = start + 1
  while (!endsLine(position) && !closers.includes(text.charAt(position))) {
    position += text[position] === '\\' && !endsLine(position + 1) ? 2 : 1
  }
  const closed = !endsLine(position)
  const span = { file, start, end: closed ? position + 1 : position }
  const content = text.slice(start + 1, position)
  if (!closed) {
    reporter.error('unclosed-string', span, 'This string has no closing quote.', {
      help: 'End it with " on the same line. Write a line break as \\n.',
    })
  } else if (text[start] !== '"') {
    reporter.error('wrong-quotes', span, 'Strings take straight double quotes.', {
      help: 'Write "…".',
      replacement: `"${content.replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part))}"`,
    })
  }
  const isEscaped = closed && content.includes('\\')
  return { text: isEscaped ? unescape(content, span, reporter) : content, end: span.end, closed }
}

function unescape(content: string, { file, start }: Span, reporter: Reporter): string {
  return content.replace(/\\(u[0-9a-fA-F]{4}|.)/gsu, (whole, escape: string, offset: number) => {
    if (escape.length === 5) return String.fromCharCode(parseInt(escape.slice(1), 16))
    const known = ESCAPES.get(escape)
    if (known !== undefined) return known
    const position = start + 1 + offset
    reporter.error(
      'invalid-escape',
      { file, start: position, end: position + 1 },
      'Unknown escape.',
      {
        help: 'Strings are written as in JSON: a backslash is \\\\.',
        replacement: '\\\\',
      },
    )
    return whole
  })
}
