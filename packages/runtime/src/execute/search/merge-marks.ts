import { MARK_TAGS } from '../../query/search/highlight.js'

/** Two fragments that share fewer characters than this may do so by chance. */
const MIN_OVERLAP = 16
/** The text between the tags is HTML-escaped, so it cannot hold one itself. */
const TAG = new RegExp(MARK_TAGS.join('|'))

type Span = readonly [start: number, end: number]

/** HTML-escaped text, and where its marks are. */
export interface Fragment {
  readonly text: string
  readonly marks: readonly Span[]
}

export function parseFragment(marked: string): Fragment {
  const marks: Span[] = []
  let text = ''
  for (const [position, piece] of marked.split(TAG).entries()) {
    if (position % 2 === 1) marks.push([text.length, text.length + piece.length])
    text += piece
  }
  return { text, marks }
}

export function printFragment({ text, marks }: Fragment, [open, close]: readonly string[]): string {
  let printed = ''
  let done = 0
  for (const [start, end] of marks) {
    printed += `${text.slice(done, start)}${open}${text.slice(start, end)}${close}`
    done = end
  }
  return printed + text.slice(done)
}

/**
 * The server marks each sub-field of a text apart, cuts its fragments around those marks, and does
 * not say where they lie. So fragments are known to be of one place by their common text. With
 * `areWhole`, each is a whole value, and only equal ones are.
 */
export function mergeFragments(lists: readonly Fragment[][], areWhole: boolean): Fragment[] {
  const [fullest = [], ...others] = lists.toSorted((a, b) => b.length - a.length)
  const merged = [...fullest]
  for (const list of others) {
    const taken = new Set<number>()
    for (const fragment of list) {
      let position = merged.findIndex(({ text }, at) => text === fragment.text && !taken.has(at))
      if (position === -1 && !areWhole)
        position = merged.findIndex(({ text }) => shiftOf(text, fragment.text) !== undefined)
      const same = merged[position]
      if (same) merged[position] = joined(same, fragment, shiftOf(same.text, fragment.text) ?? 0)
      taken.add(same ? position : merged.push(fragment) - 1)
    }
  }
  return merged
}

/** Where `b` starts, counted from the start of `a`, if the two overlap. */
function shiftOf(a: string, b: string): number | undefined {
  const after = startWithin(a, b)
  const before = after === undefined ? startWithin(b, a) : undefined
  return before === undefined ? after : -before
}

function startWithin(first: string, second: string): number | undefined {
  if (second.length < MIN_OVERLAP) return undefined
  const opening = second.slice(0, MIN_OVERLAP)
  for (let at = first.indexOf(opening); at !== -1; at = first.indexOf(opening, at + 1))
    if (second.startsWith(first.slice(at, at + second.length))) return at
  return undefined
}

function joined(a: Fragment, b: Fragment, shift: number): Fragment {
  if (shift < 0) return joined(b, a, -shift)
  const shifted = b.marks.map(([start, end]): Span => [start + shift, end + shift])
  const marks: Span[] = []
  for (const [start, end] of [...a.marks, ...shifted].sort(([x], [y]) => x - y)) {
    const last = marks.at(-1)
    if (last && start < last[1]) marks[marks.length - 1] = [last[0], Math.max(last[1], end)]
    else marks.push([start, end])
  }
  return { text: a.text + b.text.slice(a.text.length - shift), marks }
}
