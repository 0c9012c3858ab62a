import {
  expectBoolean,
  expectKeys,
  expectObject,
  expectString,
  invalid,
  optional,
  unknownName,
} from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import { expectCallback } from '../../query/write/write-options.js'
import { METHOD_TABLE } from '../method-table.js'

export const ALL_MODELS = '$allModels'
export const ALL_OPERATIONS = '$allOperations'

/** `writer` itself sends nothing. Its writes reach `$allOperations`, as `writer.create` and so on. */
const OPERATIONS = [
  ...Object.keys(METHOD_TABLE).filter((name) => name !== 'writer'),
  ALL_OPERATIONS,
]

export type Hook = (call: {
  readonly model: string
  readonly operation: string
  readonly args: unknown
  readonly query: (args: unknown) => Promise<unknown>
}) => unknown

export interface ComputedField {
  readonly name: string
  readonly needs: readonly string[]
  readonly compute: (row: object) => unknown
}

/** By a model's property on the client, or by `$allModels`. */
type ByModel<Part> = ReadonlyMap<string, Part>

/** The checked argument of one `$extends`. */
export interface Extension {
  /** By operation, or by `$allOperations`. */
  readonly hooks: ByModel<ReadonlyMap<string, Hook>>
  /** The `$allOperations` that stands beside the models. */
  readonly hookForAll: Hook | undefined
  readonly computed: ByModel<readonly ComputedField[]>
  readonly members: ByModel<PropertyDescriptorMap>
  readonly client: PropertyDescriptorMap
}

export function parseExtension(
  models: readonly ResolvedModel[],
  earlier: readonly Extension[],
  input: unknown,
): Extension {
  const keys = ['name', 'query', 'result', 'model', 'client'] as const
  const args = expectKeys(input, '$extends', keys, 'part of an extension')
  optional(args.name, '$extends.name', expectString)
  const properties = [...models.map(({ property }) => property), ALL_MODELS]
  function byModel<Part>(
    given: unknown,
    path: string,
    parse: (part: Record<string, unknown>, path: string, property: string) => Part,
  ): ByModel<Part> {
    const parts = definedEntries(expectKeys(given ?? {}, path, properties, 'model'))
    return new Map(
      parts.map(([key, part]) => {
        const partPath = `${path}.${key}`
        return [
          key,
          parse(
            expectObject(part, partPath, () => false),
            partPath,
            key,
          ),
        ]
      }),
    )
  }
  const { [ALL_OPERATIONS]: forAll, ...query } = expectObject(args.query ?? {}, '$extends.query')
  const extension: Extension = {
    hooks: byModel(query, '$extends.query', parseHooks),
    hookForAll: optional(forAll, `$extends.query.${ALL_OPERATIONS}`, expectCallback),
    computed: byModel(args.result, '$extends.result', parseComputedFields),
    members: byModel(args.model, '$extends.model', (part) =>
      Object.getOwnPropertyDescriptors(part),
    ),
    client: Object.getOwnPropertyDescriptors(expectObject(args.client ?? {}, '$extends.client')),
  }
  const taken = Object.keys(extension.client).find((name) => properties.includes(name))
  if (taken !== undefined)
    throw invalid(`$extends.client.${taken}`, 'That is a model. Extend it under `model`.')
  for (const model of models) expectNeedsKnown(model, earlier, extension)
  return extension
}

/** The fields that an extension computes for a model. Its own replace those for all models. */
export function computedFieldsOf(
  { computed }: Extension,
  { property, fieldsByName }: ResolvedModel,
): ComputedField[] {
  const forAll = (computed.get(ALL_MODELS) ?? []).filter(({ needs }) =>
    needs.every((name) => fieldsByName.has(name)),
  )
  return [...forAll, ...(computed.get(property) ?? [])]
}

function parseHooks(part: Record<string, unknown>, path: string): ReadonlyMap<string, Hook> {
  const hooks = definedEntries(expectKeys(part, path, OPERATIONS, 'operation'))
  return new Map(hooks.map(([name, hook]) => [name, expectCallback(hook, `${path}.${name}`)]))
}

function parseComputedFields(part: Record<string, unknown>, modelPath: string): ComputedField[] {
  return definedEntries(part).map(([name, field]) => {
    const path = `${modelPath}.${name}`
    const { needs = {}, compute } = expectKeys(field, path, ['needs', 'compute'])
    const needed = definedEntries(expectObject(needs, `${path}.needs`))
      .filter(([need, flag]) => expectBoolean(flag, `${path}.needs.${need}`))
      .map(([need]) => need)
    return { name, needs: needed, compute: expectCallback(compute, `${path}.compute`) }
  })
}

/** A computed field can need the model's fields, and those that earlier extensions compute. */
function expectNeedsKnown(
  model: ResolvedModel,
  earlier: readonly Extension[],
  { computed }: Extension,
): void {
  const fields = computed.get(model.property)
  if (!fields) return
  const known = [
    ...model.fields.filter(({ origin }) => origin !== 'none'),
    ...earlier.flatMap((extension) => computedFieldsOf(extension, model)),
  ].map(({ name }) => name)
  for (const { name, needs } of fields) {
    const missing = needs.find((need) => !known.includes(need))
    if (missing === undefined) continue
    const path = `$extends.result.${model.property}.${name}.needs.${missing}`
    throw unknownName(path, missing, `field of ${model.name}`, known)
  }
}

function definedEntries(object: Partial<Record<string, unknown>>): [string, unknown][] {
  return Object.entries(object).filter(([, value]) => value !== undefined)
}
