import { isDeepStrictEqual } from 'node:util'
import {
  entriesOf,
  isJsonObject,
  type EnumType,
  type Field,
  type FieldType,
  type JsonObject,
  type Schema,
} from '@es-schema/schema'
import { readRecord, type Definition, type FieldShape } from '@es-schema/sync'
import { describeMapping } from './describe-mapping.js'
import { patchFor } from './echo.js'
import type { FieldNode } from './infer-fields.js'
import type { ModelDraft } from './infer-model.js'
import { describeRuntime } from './infer-runtime.js'
import { linkFields } from './link-fields.js'
import { without } from './mapping-tree.js'
import { nameTypes } from './name-types.js'
import { blockName, BlockNames, firstFree, modelName } from './names.js'
import type { Target } from './pulled-index.js'
import { scalar } from './type-choices.js'

interface Scope {
  readonly model: string
  readonly names: BlockNames
  readonly enums: EnumType[]
}

/**
 * The earlier schema, with the models that es-schema recorded in the `_meta` of these indexes.
 * They know what no mapping shows: field names, required fields, defaults and enums.
 */
export function withAppliedModels(earlier: Schema, targets: readonly Target[]): Schema {
  const names = new BlockNames(earlier)
  const enums = [...earlier.enums]
  const drafts = targets.flatMap((target) => {
    const definition = readRecord(target.name, target.mappings)?.definition
    if (!definition || earlier.models.some(({ indexName }) => indexName === target.name)) return []
    return appliedModel(target, definition, {
      model: modelName(target.name, targets, names),
      names,
      enums,
    })
  })
  const { models, types } = nameTypes(drafts, earlier.models, earlier.types, names)
  // Indexes made through `withIndex` record the same template as their model's own.
  const all = [...earlier.models, ...models]
  const isFirst = (template: string, position: number) =>
    all.findIndex((model) => model.template === template) === position
  const distinct = all.map(({ template, ...model }, position) =>
    template && isFirst(template, position) ? { ...model, template } : model,
  )
  return { ...earlier, enums, types, models: distinct }
}

function appliedModel(target: Target, definition: Definition, scope: Scope): ModelDraft {
  const { mappings, fields, id, routing, aliases, template } = definition
  const nameOf = (stored: string) => fields.find((shape) => shape.stored === stored)?.name ?? stored
  const nodes = nodesOf(fields, mappings, routing === undefined ? id : [...id, routing], scope)
  const computed = fields.filter(({ origin }) => origin === 'script').map(({ stored }) => stored)
  const runtime = without(isJsonObject(mappings.runtime) ? mappings.runtime : {}, ...computed)
  const mapping = patchFor(
    { dynamic: 'strict', ...(routing !== undefined && { _routing: { required: true } }) },
    {
      ...without(mappings, 'properties', 'runtime'),
      ...(Object.keys(runtime).length > 0 && { runtime }),
    },
  )
  const settings = Object.entries(definition.settings).filter(
    ([key]) => !key.startsWith('analysis.'),
  )
  return {
    name: scope.model,
    indexName: target.name,
    nodes: linkFields(nodes, [], undefined),
    id: id.map(nameOf),
    ...(fields.some(({ origin }) => origin === 'id') && { idStored: false }),
    ...(routing !== undefined && { routing: nameOf(routing) }),
    ...(aliases.length > 0 && { aliases }),
    ...(template !== undefined && { template }),
    ...(settings.length > 0 && { settings: Object.fromEntries(settings) }),
    ...(Object.keys(mapping).length > 0 && { mapping }),
  }
}

function nodesOf(
  shapes: readonly FieldShape[],
  owner: JsonObject,
  keys: readonly string[],
  scope: Scope,
): FieldNode[] {
  const mappings = new Map([...entriesOf(owner.runtime), ...entriesOf(owner.properties)])
  return shapes
    .filter(({ kept }) => !kept)
    .map((shape) => {
      const mapping = mappings.get(shape.stored) ?? {}
      const bare: Field = {
        name: shape.name,
        storedName: shape.stored,
        type: typeOf(shape, scope),
        arity: shape.arity,
        ...(shape.default && { default: shape.default }),
        ...(shape.origin === 'none' && mapping.type !== 'alias' && { searchOnly: true }),
      }
      if (shape.origin === 'id') return { field: bare }
      if (shape.fields) {
        const patch = patchFor(
          { type: shape.arity === 'list' ? 'nested' : 'object' },
          without(mapping, 'properties'),
        )
        const field = Object.keys(patch).length > 0 ? { ...bare, mapping: patch } : bare
        return { field, inner: nodesOf(shape.fields, mapping, [], scope) }
      }
      const describe = shape.origin === 'script' ? describeRuntime : describeMapping
      return {
        field: describe(bare, mapping, { enums: scope.enums, isKey: keys.includes(shape.stored) }),
      }
    })
}

function typeOf(
  { type, name, arity, values: pairs = [] }: FieldShape,
  { model, names, enums }: Scope,
): FieldType {
  if (type === 'object') return { kind: 'embedded', name: '' }
  if (type !== 'enum') return scalar(type)
  const values = pairs.map(([value, storedName]) => ({ name: value, storedName }))
  const same = enums.find((known) => isDeepStrictEqual(known.values, values))
  if (same) return { kind: 'enum', name: same.name }
  const own = blockName(name, { singular: arity === 'list' })
  const free = names.take(
    'enum',
    firstFree([own, model + own], (candidate) => names.isFree('enum', candidate)),
  )
  enums.push({ name: free, values })
  return { kind: 'enum', name: free }
}
