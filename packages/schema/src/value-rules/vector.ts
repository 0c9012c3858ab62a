import type { JsonObject } from '../json.js'

/** Twice what Elasticsearch allows, so that rounding never makes us refuse what it would take. */
const UNIT_TOLERANCE = 2e-3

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

/** Elasticsearch refuses such a vector. OpenSearch would take it, and score it otherwise. */
export function lengthProblem(numbers: readonly number[], mapping: JsonObject): string | undefined {
  const { type, similarity, index, element_type = 'float' } = mapping
  if (type !== 'dense_vector' || similarity !== 'dot_product') return undefined
  if (index === false || element_type !== 'float') return undefined
  const square = numbers.reduce((sum, number) => sum + number * number, 0)
  return Math.abs(square - 1) > UNIT_TOLERANCE
    ? `dot_product needs a vector of length 1, and this one has ${Math.sqrt(square)}. Normalize it, or use max_inner_product.`
    : undefined
}
