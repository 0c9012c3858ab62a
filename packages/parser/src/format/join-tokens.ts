import { CLOSERS, isCloser, type Comment, type Token } from '../syntax/token.js'

export const INDENT = '  '

const TIGHT_BEFORE = new Set<Token['kind']>([',', ':', '?', ')', ']'])
const TIGHT_AFTER = new Set<Token['kind']>(['(', '[', '@', '@@'])

/**
 * Writes a run of tokens with standard spacing. Line breaks inside brackets stay where the author
 * put them, and are indented from `depth`. The caller writes the comments before the first token.
 */
export function joinTokens(tokens: readonly Token[], depth: number): string {
  /** For each open bracket, the indentation of the line that opened it. */
  const open: number[] = []
  let indent = depth
  let text = ''
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1]
    const inner = (open.at(-1) ?? depth - 1) + 1
    const opener = isCloser(token) ? open.pop() : undefined
    if (previous) for (const comment of token.leading) text += newLine(inner) + commentText(comment)
    if (
      previous &&
      token.startsLine &&
      (open.length > 0 || opener !== undefined || mustBreak(previous, token))
    ) {
      indent = opener ?? inner
      text += newLine(indent)
    } else if (previous && isSpaced(previous, token)) text += ' '
    text += token.file.text.slice(token.start, token.end) + trailingText(token)
    if (CLOSERS.has(token.kind)) open.push(indent)
  })
  return text
}

export function trailingText({ trailing }: Token): string {
  return trailing.map((comment) => ` ${commentText(comment)}`).join('')
}

export function commentText({ text }: Comment): string {
  return text.replace(/\r\n?/g, '\n')
}

function newLine(indent: number): string {
  return `\n${INDENT.repeat(indent)}`
}

function mustBreak(previous: Token, token: Token): boolean {
  return token.leading.length > 0 || previous.trailing.some(({ text }) => text.startsWith('//'))
}

function isSpaced(previous: Token, token: Token): boolean {
  if (previous.trailing.length > 0) return token.kind !== ','
  if (TIGHT_BEFORE.has(token.kind) || TIGHT_AFTER.has(previous.kind)) return false
  if (token.kind === '}') return previous.kind !== '{'
  return token.kind !== '(' && !(token.kind === '[' && previous.kind === 'name')
}
