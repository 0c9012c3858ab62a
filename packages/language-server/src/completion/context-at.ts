import {
  CLOSERS,
  isCloser,
  type Block,
  type Span,
  type SyntaxTree,
  type Token,
} from '@es-schema/parser'

/** A bracket that is open at the cursor. */
export interface OpenBracket {
  readonly bracket: Token['kind']
  /** The attribute, function or key that stands before it. */
  readonly owner: string | undefined
}

/** Where the cursor is, read from tokens, since the line being typed seldom parses. */
export interface CompletionContext {
  readonly block: Block | undefined
  /** The tokens of the current field, attribute or key, up to the word being typed. */
  readonly before: readonly Token[]
  readonly brackets: readonly OpenBracket[]
  /** What a completion replaces: the word being typed with its `@`, or the content of a string. */
  readonly word: Span
  readonly inString: boolean
}

/** Undefined inside a comment. */
export function contextAt(
  { file, tokens, blocks }: SyntaxTree,
  offset: number,
): CompletionContext | undefined {
  const last = tokens.findLastIndex((token) => token.start < offset && token.kind !== 'end')
  if (isInComment(tokens[last], tokens[last + 1], offset)) return undefined
  const { first, word, inString } = typedWord(tokens, last, { file, start: offset, end: offset })

  const block = blocks.findLast(({ firstToken }) => firstToken + 2 < first)
  const isPast = block && first > block.lastToken && tokens[block.lastToken]?.kind === '}'
  const previous = tokens[first - 1]
  const startsLine = !previous || /[\r\n]/.test(file.text.slice(previous.end, word.start))
  if (!block || (isPast && !isOpen(block, tokens))) {
    const before = startsLine || previous.kind === '}' ? [] : [previous]
    return { block: undefined, before, brackets: [], word, inString }
  }
  const { before, brackets } = currentStatement(block, tokens, first)
  return {
    block,
    before: startsLine && brackets.length === 0 ? [] : before,
    brackets,
    word,
    inString,
  }
}

function isInComment(
  previous: Token | undefined,
  next: Token | undefined,
  offset: number,
): boolean {
  return [...(previous?.trailing ?? []), ...(next?.leading ?? [])].some(
    ({ start, end, text }) =>
      start < offset && (offset < end || (offset === end && text.startsWith('//'))),
  )
}

/** `first` is the index of the first token that belongs to the word, or that follows the cursor. */
function typedWord(tokens: readonly Token[], last: number, position: Span) {
  const token = tokens[last]
  const none = { first: last + 1, word: position, inString: false }
  if (!token || token.end < position.start) return none
  if (token.file.text[token.start] === '"') {
    const isClosed = token.kind === 'string'
    if (isClosed && token.end === position.start) return none
    const word = {
      ...position,
      start: token.start + 1,
      end: isClosed ? token.end - 1 : position.end,
    }
    return { first: last, word, inString: true }
  }
  if (token.kind !== 'name' && !isSign(token)) return none
  const sign = tokens[last - 1]
  const isSigned = token.kind === 'name' && sign && isSign(sign) && sign.end === token.start
  const word = { ...position, start: (isSigned ? sign : token).start, end: token.end }
  return { first: isSigned ? last - 1 : last, word, inString: false }
}

function isSign({ kind }: Token): boolean {
  return kind === '@' || kind === '@@'
}

/** In a block that is still being typed, the last brace may close a value and not the block. */
function isOpen({ firstToken, lastToken }: Block, tokens: readonly Token[]): boolean {
  const count = (kind: string) =>
    tokens.slice(firstToken, lastToken + 1).filter((token) => token.kind === kind).length
  return count('{') > count('}') && !tokens[lastToken]?.startsLine
}

function currentStatement(block: Block, tokens: readonly Token[], end: number) {
  const memberStarts = new Set(block.members.map((member) => member.firstToken))
  const bodyStart = block.firstToken + 3
  let before: Token[] = []
  let brackets: OpenBracket[] = []
  tokens.slice(bodyStart, end).forEach((token, index) => {
    const startsAnew = token.kind === '@@' || memberStarts.has(bodyStart + index)
    if (startsAnew || (token.startsLine && brackets.length === 0)) [before, brackets] = [[], []]
    if (CLOSERS.has(token.kind)) {
      brackets.push({
        bracket: token.kind,
        owner: token.kind === '(' ? before.at(-1)?.text : keyBefore(before),
      })
    } else if (isCloser(token)) brackets.pop()
    before.push(token)
  })
  return { before, brackets }
}

/** The key whose value comes next, if the tokens end in `key:` or `key =`. */
export function keyBefore(before: readonly Token[]): string | undefined {
  const mark = before.at(-1)?.kind
  return mark === ':' || mark === '=' ? before.at(-2)?.text : undefined
}
