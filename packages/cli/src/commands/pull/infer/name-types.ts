import { isDeepStrictEqual } from 'node:util'
import type { EmbeddedType, Field, Model } from '@es-schema/schema'
import type { FieldNode } from './infer-fields.js'
import type { ModelDraft } from './infer-model.js'
import { blockName, firstFree, type BlockNames } from './names.js'

/**
 * Gives each embedded object its `type` block. An earlier type changes in place, unless something
 * still needs it as it was: then the changed object gets a type of its own.
 */
export function nameTypes(
  drafts: readonly ModelDraft[],
  untouched: readonly Model[],
  earlier: readonly EmbeddedType[],
  names: BlockNames,
): { models: Model[]; types: EmbeddedType[] } {
  const types = new Map(earlier.map((type) => [type.name, type]))
  const settled = new Set<string>()

  function settle({ type }: Field): void {
    if (type.kind !== 'embedded' || settled.has(type.name)) return
    settled.add(type.name)
    types.get(type.name)?.fields.forEach(settle)
  }

  function settleKept({ field, inner }: FieldNode): void {
    if (inner) inner.forEach(settleKept)
    else settle(field)
  }

  function fieldOf({ field, inner }: FieldNode, owners: readonly string[]): Field {
    if (!inner) return field
    const own = blockName(field.name, { singular: field.arity === 'list' })
    const fields = inner.map((node) => fieldOf(node, [own, ...owners]))
    const old = types.get(field.type.name)
    const candidates = [own]
    for (const owner of owners) candidates.push(owner + candidates.at(-1))
    const name =
      old && !settled.has(old.name)
        ? old.name
        : firstFree([...(old ? [old.name] : []), ...candidates], (free) =>
            types.has(free)
              ? settled.has(free) && isDeepStrictEqual(types.get(free)?.fields, fields)
              : names.isFree('type', free),
          )
    types.set(names.take('type', name), { ...(types.get(name) ?? old), name, fields })
    settled.add(name)
    return { ...field, type: { kind: 'embedded', name } }
  }

  for (const { fields } of untouched) fields.forEach(settle)
  for (const { nodes } of drafts) nodes.forEach(settleKept)
  const models = drafts.map(({ nodes, ...model }) => ({
    ...model,
    fields: nodes.map((node) => fieldOf(node, [model.name])),
  }))
  return { models, types: [...types.values()] }
}
