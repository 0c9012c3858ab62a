import { closestName } from '@es-schema/schema'
import type { Advice } from './reporter.js'

const MAX_LISTED = 20

/**
 * Proposes the candidate that `name` is a typo of. Failing that, gives `otherwise`, or lists the
 * candidates if they are few.
 */
export function suggest(name: string, candidates: Iterable<string>, otherwise?: string): Advice {
  const known = [...candidates]
  const closest = closestName(name, known)
  if (closest !== undefined) return { help: `Did you mean "${closest}"?`, replacement: closest }
  if (otherwise !== undefined) return { help: otherwise }
  const isListable = known.length > 0 && known.length <= MAX_LISTED
  return isListable ? { help: `Use one of: ${known.join(', ')}.` } : {}
}

/** Like `suggest`, for a word that may stand in quotes, which the fix then keeps. */
export function suggestFor(
  word: { readonly kind: string; readonly text: string },
  candidates: Iterable<string>,
  otherwise?: string,
): Advice {
  const advice = suggest(word.text, candidates, otherwise)
  if (advice.replacement === undefined || word.kind !== 'string') return advice
  return { ...advice, replacement: JSON.stringify(advice.replacement) }
}
