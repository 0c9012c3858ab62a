/** One word of a text, with any punctuation that clings to it. */
export interface TypedWord {
  readonly text: string
  /** Its offset in the text. */
  readonly start: number
}

const CJK = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}`
const HAS_CJK = new RegExp(`(?=\\p{L})[${CJK}]`, 'u')
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u
/** Analyzers cut at punctuation, and around each emoji, Han or Hiragana character. */
const TOKEN =
  /[\p{sc=Han}\p{sc=Hiragana}\p{Extended_Pictographic}]|[^\s\p{P}\p{S}\p{sc=Han}\p{sc=Hiragana}]+/gu
/** The letters that the servers fold, though Unicode does not take them apart. */
const FOLDED: Readonly<Record<string, string>> = {
  ...{ ł: 'l', ø: 'o', đ: 'd', ð: 'd', ı: 'i' },
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th' },
}

/** The words of a text with syntax. An operator is no part of one. */
export const SYNTAX_WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:['’.-][\p{L}\p{N}\p{M}]+)*/gu

let segmenter: Intl.Segmenter | undefined

/** The pieces between spaces that hold a letter or a digit. */
export function spacedWords(text: string): TypedWord[] {
  return matchesOf(text, /\S+/g).filter((word) => /[\p{L}\p{N}]/u.test(word.text))
}

/** As `spacedWords`, but scripts that have no spaces are cut by a dictionary. */
export function segmentedWords(text: string): TypedWord[] {
  return spacedWords(text).flatMap((word) => (UNSPACED.test(word.text) ? segments(word) : word))
}

export function matchesOf(text: string, pattern: RegExp): TypedWord[] {
  return Array.from(text.matchAll(pattern), (match) => ({ text: match[0], start: match.index }))
}

/** Roughly what an analyzer will make of the text. */
export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? []
}

export function endOf({ text, start }: TypedWord): number {
  return start + text.length
}

export function hasCjk(text: string): boolean {
  return HAS_CJK.test(text)
}

/** Stems hold Chinese, Japanese and Korean as pairs of characters, so one alone is not among them. */
export function isOneCharacter(word: string): boolean {
  return [...bare(word)].length === 1
}

/** Without the punctuation around it. The signs of "C++" and "C#" are a part of the word. */
export function bare(word: string): string {
  return /[\p{L}\p{N}](?:.*[\p{L}\p{N}\p{M}]|(?<=\p{L})(?:\+\+|#))?/su.exec(word)?.[0] ?? word
}

/** In lower case and without accents. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[łøđðıßæœþ]/g, (letter) => FOLDED[letter] ?? letter)
    .normalize()
}

/** The text with some of its parts, which are in order and do not overlap, replaced. */
export function replaceParts(
  text: string,
  parts: readonly { start: number; end: number; text: string }[],
): string {
  const pieces = parts.map(
    (part, at) => text.slice(parts[at - 1]?.end ?? 0, part.start) + part.text,
  )
  return pieces.join('') + text.slice(parts.at(-1)?.end ?? 0)
}

/** A lone character would match too much, so it stays with its neighbour, or goes as a particle. */
function segments(word: TypedWord): TypedWord[] {
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' })
  const parts = [...segmenter.segment(word.text)]
    .filter(({ isWordLike }) => isWordLike)
    .map(({ segment, index }) => ({ text: segment, start: word.start + index }))
  const words: TypedWord[] = []
  for (const [at, part] of parts.entries()) {
    const [last, next] = [words.at(-1), parts[at + 1]]
    if (!last || endOf(last) !== part.start || !hasCjk(last.text) || !hasCjk(part.text))
      words.push(part)
    else if (!isOneCharacter(last.text) && !isOneCharacter(part.text)) words.push(part)
    else if (!isParticle(last, part, next))
      words[words.length - 1] = { ...last, text: last.text + part.text }
  }
  return words.length > 0 ? words : [word]
}

function isParticle(before: TypedWord, { text }: TypedWord, after: TypedWord | undefined): boolean {
  const isBetweenWords = !!after && !isOneCharacter(before.text) && !isOneCharacter(after.text)
  return isBetweenWords && /^\p{sc=Hiragana}$/u.test(text)
}
