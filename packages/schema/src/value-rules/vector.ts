import type { JsonObject } from '../json.js'

export interface VectorRules {
  /** How many numbers a vector has. NaN if the mapping does not say. */
  readonly length: number
  readonly refusesZeros: boolean
}

export function vectorRules(mapping: JsonObject): VectorRules {
  const isBits = mapping.element_type === 'bit'
  return {
    length: Number(mapping.dims) / (isBits ? 8 : 1),
    refusesZeros:
      (mapping.similarity ?? 'cosine') === 'cosine' && mapping.index !== false && !isBits,
  }
}

/** Why the server would refuse these numbers as a vector. */
export function vectorProblem(
  numbers: readonly number[],
  { length, refusesZeros }: VectorRules,
): string | undefined {
  if (length > 0 && numbers.length !== length)
    return `Expected ${length} numbers, but got ${numbers.length}.`
  return refusesZeros && numbers.every((number) => number === 0)
    ? 'A vector of zeros has no direction, so cosine similarity cannot use it.'
    : undefined
}
