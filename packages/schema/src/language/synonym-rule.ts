/** Typing any of `from` also finds each of `to`. */
export interface SynonymRule {
  readonly from: readonly string[]
  readonly to: readonly string[]
}

/** What is wrong with a rule, and the offsets of that part of its text. */
export interface SynonymProblem {
  readonly problem: string
  readonly start: number
  readonly end: number
}

const PIECE = /\\.|=>|[^]/gsu
const MAX_WORDS = 10

/** Reads `a, b c` or `a, b => c, d`. A backslash makes the next character plain text. */
export function parseSynonymRule(text: string): SynonymRule | SynonymProblem {
  const sides: string[][] = [[]]
  let [term, start] = ['', 0]
  const whole = (problem: string) => ({ problem, start: 0, end: text.length })
  const pieces = Array.from(text.matchAll(PIECE), (match) => [match[0], match.index] as const)
  for (const [piece, at] of [...pieces, [',', text.length] as const]) {
    if (piece !== ',' && piece !== '=>') {
      term += piece.startsWith('\\') ? piece.slice(1) : piece
      const stray = strayAt(text, piece, at)
      if (stray) return stray
      continue
    }
    const problem = termProblem(term)
    if (problem) return { problem, start, end: Math.min(text.length, Math.max(at, start + 1)) }
    sides.at(-1)?.push(term.trim().replace(/\s+/g, ' '))
    ;[term, start] = ['', at + piece.length]
    if (piece === '=>' && sides.push([]) > 2)
      return { problem: 'A rule has at most one "=>".', start: at, end: start }
  }
  const [from = [], to = from] = sides
  if (sides.length === 1 && from.length === 1)
    return whole('A rule needs two or more terms, with commas or "=>" between them.')
  return { from, to }
}

/** Other tools separate terms in these ways. Read as text, they would make a rule that never applies. */
function strayAt(text: string, piece: string, at: number): SynonymProblem | undefined {
  const isArrow = piece === '→' || piece === '>' || piece === '='
  const isTab =
    piece === '\t' && /[^\s,>]\s*$/.test(text.slice(0, at)) && /^\s*[^\s,=]/.test(text.slice(at))
  if (!isArrow && !isTab && !';，；、|'.includes(piece)) return undefined
  const found = isTab ? 'a tab' : `"${piece}"`
  const problem = `Expected ${isArrow ? '"=>"' : 'a comma'}, but found ${found}. If it is part of a term, put a backslash before it.`
  return { problem, start: at, end: at + piece.length }
}

function termProblem(term: string): string | undefined {
  if (!/[\p{L}\p{N}\p{So}]/u.test(term)) return 'A term is missing here.'
  const isLong = term.trim().split(/\s+/).length > MAX_WORDS
  return isLong ? `A term has at most ${MAX_WORDS} words.` : undefined
}
