import { isDeepStrictEqual } from 'node:util'
import type { EmbeddedType, Field, Model } from '@es-schema/schema'
import type { FieldNode } from './infer-fields.js'
import type { InferredModel } from './infer-model.js'
import { blockName, firstFree, type BlockNames } from './names.js'

/**
 * Gives each embedded object its `type` block. An existing type is changed in place, unless it is
 * frozen: some field already relies on it as it is. Then the changed object gets a new type.
 */
export function nameTypes(
  inferred: readonly InferredModel[],
  untouched: readonly Model[],
  existing: readonly EmbeddedType[],
  names: BlockNames,
): { models: Model[]; types: EmbeddedType[] } {
  const types = new Map(existing.map((type) => [type.name, type]))
  const frozen = new Set<string>()

  function freeze({ type }: Field): void {
    if (type.kind !== 'embedded' || frozen.has(type.name)) return
    frozen.add(type.name)
    types.get(type.name)?.fields.forEach(freeze)
  }

  function freezeKept({ field, inner }: FieldNode): void {
    if (inner) inner.forEach(freezeKept)
    else freeze(field)
  }

  function fieldOf({ field, inner }: FieldNode, owners: readonly string[]): Field {
    if (!inner) return field
    const own = blockName(field.name, { singular: field.arity === 'list' })
    const fields = inner.map((node) => fieldOf(node, [own, ...owners]))
    const old = types.get(field.type.name)
    const candidates = [own]
    for (const owner of owners) candidates.push(owner + candidates.at(-1))
    const name =
      old && !frozen.has(old.name)
        ? old.name
        : firstFree([...(old ? [old.name] : []), ...candidates], (free) =>
            types.has(free)
              ? frozen.has(free) && isDeepStrictEqual(types.get(free)?.fields, fields)
              : names.isFree('type', free),
          )
    types.set(names.take('type', name), { ...(types.get(name) ?? old), name, fields })
    frozen.add(name)
    return { ...field, type: { kind: 'embedded', name } }
  }

  for (const { fields } of untouched) fields.forEach(freeze)
  for (const { nodes } of inferred) nodes.forEach(freezeKept)
  const models = inferred.map(({ nodes, ...model }) => ({
    ...model,
    fields: nodes.map((node) => fieldOf(node, [model.name])),
  }))
  return { models, types: [...types.values()] }
}
