import type { SourceFile, Span } from '../syntax/source-file.js'
import type { Diagnostic } from './diagnostic.js'
import { maskCredentials } from './mask-credentials.js'

type Unlocated = Pick<Diagnostic, 'severity' | 'code' | 'message' | 'help' | 'replacement'>

/** Characters shown on either side of the start of a problem. */
const EXCERPT_RADIUS = 120

/** Gives a function that adds the line, column and excerpt to a finding in this file. */
export function locator({ path, text }: SourceFile) {
  const shown = maskCredentials(text)
  const starts = [text.startsWith('\ufeff') ? 1 : 0]
  for (const { index, 0: mark } of text.matchAll(/\r\n?|\n/g)) starts.push(index + mark.length)

  return ({ start, end }: Span, { replacement, ...finding }: Unlocated): Diagnostic => {
    const line = Math.max(
      0,
      starts.findLastIndex((lineStart) => lineStart <= start),
    )
    const lineStart = Math.min(start, starts[line] ?? 0)
    const from = Math.max(lineStart, start - EXCERPT_RADIUS)
    const to = Math.min(starts[line + 1] ?? text.length, start + EXCERPT_RADIUS)
    const cut = from > lineStart ? '…' : ''
    const rest = to === start + EXCERPT_RADIUS ? '…' : ''
    const excerpt = cut + shown.slice(from, to).replace(/[\r\n]+$/, '') + rest
    const offset = cut.length - from
    const isSecret = shown.slice(start, end) !== text.slice(start, end)
    return {
      ...finding,
      ...(replacement !== undefined && !isSecret && { replacement }),
      path,
      line: line + 1,
      column: start - lineStart + 1,
      start,
      end,
      excerpt: {
        text: excerpt,
        start: start + offset,
        end: Math.min(end + offset, excerpt.length),
      },
    }
  }
}
