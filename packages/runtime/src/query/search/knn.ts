import { encodeValue, expectInteger, expectKeys, type Stored } from '@es-schema/core'
import { isOff, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { expectFieldAt, type FieldKind } from '../field-at-path.js'

/** The server's limit for both `k` and the candidates. */
const MAX_NEIGHBOURS = 10_000
const MIN_CANDIDATES = 100

const VECTOR: FieldKind = {
  needs: 'an indexed Vector',
  has: ({ traits, mapping }) => traits.kind === 'vector' && !isOff(mapping, 'index'),
}

export interface ParsedKnn {
  readonly field: ResolvedField
  readonly vector: Stored
  readonly k: number
  readonly candidates: number
}

export function parseKnn(model: ResolvedModel, input: unknown): ParsedKnn | undefined {
  if (input === undefined) return undefined
  const args = expectKeys(input, 'knn', ['field', 'vector', 'k', 'candidates'])
  const field = expectFieldAt(model, args.field, 'knn.field', VECTOR)
  const k = expectInteger(args.k, 'knn.k', 1, MAX_NEIGHBOURS)
  const usual = Math.min(Math.max(2 * k, MIN_CANDIDATES), MAX_NEIGHBOURS)
  return {
    field,
    vector: encodeValue(field, args.vector, 'knn.vector'),
    k,
    candidates: expectInteger(args.candidates ?? usual, 'knn.candidates', k, MAX_NEIGHBOURS),
  }
}
