import { distance } from 'fastest-levenshtein'

/** The candidate that `name` is most likely a typo of, if any is similar enough. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase()
  let best: string | undefined
  let bestDistance = Math.min(3, Math.max(1, Math.floor(typed.length / 3))) + 1
  for (const candidate of candidates) {
    const known = candidate.toLowerCase()
    if (Math.abs(known.length - typed.length) >= bestDistance) continue
    const edits = isOneSwap(typed, known) ? 1 : distance(typed, known)
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits]
  }
  return best
}

/** Two swapped neighbouring letters count as one typo, where the edit distance counts two. */
function isOneSwap(typed: string, known: string): boolean {
  let position = 0
  while (position < typed.length && typed[position] === known[position]) position++
  const swapped =
    typed.slice(0, position) +
    typed.charAt(position + 1) +
    typed.charAt(position) +
    typed.slice(position + 2)
  return typed !== known && swapped === known
}
