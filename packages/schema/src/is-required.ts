import type { ResolvedField } from './resolved-model.js'

/** Whether the data of a create must name the field. */
export function isRequired({ arity, declared }: ResolvedField): boolean {
  return arity === 'required' && !declared.default && !declared.updatedAt
}
