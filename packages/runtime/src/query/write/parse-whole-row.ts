import { encodeRow, isPlainObject, propertyOf } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import { expectVectors } from './expect-vectors.js'
import type { CreateOperation, SaveOperation } from './row-operation.js'

/** What applies to a whole row besides its data. */
export interface WholeRowOptions {
  readonly pipeline: string | undefined
  readonly skipDuplicates?: boolean
  readonly externalVersion?: number | bigint | undefined
}

export function parseCreate(
  model: ResolvedModel,
  data: unknown,
  path: string,
  { pipeline, skipDuplicates = false }: WholeRowOptions,
): CreateOperation {
  const { id, routing, source } = encodeRow(model, data, path)
  const hasNewId = getsNewId(model, data)
  return { kind: 'create', id, routing, source, pipeline, skipDuplicates, hasNewId }
}

export function parseSave(
  model: ResolvedModel,
  data: unknown,
  path: string,
  options: WholeRowOptions,
): CreateOperation | SaveOperation {
  const operation = parseOverwrite(model, data, path, options)
  expectVectors(model, data, path)
  return operation
}

/** A row with a new id overwrites nothing, so it can be a create, which a data stream takes too. */
export function parseOverwrite(
  model: ResolvedModel,
  data: unknown,
  path: string,
  options: WholeRowOptions,
): CreateOperation | SaveOperation {
  const { pipeline, externalVersion } = options
  if (externalVersion === undefined && getsNewId(model, data))
    return parseCreate(model, data, path, options)
  const { id, routing, source } = encodeRow(model, data, path)
  return { kind: 'save', id, routing, source, pipeline, externalVersion }
}

function getsNewId({ idFields }: ResolvedModel, data: unknown): boolean {
  return idFields.some(({ name, declared }) => {
    const kind = declared.default?.kind ?? 'constant'
    const isGenerated = kind !== 'constant' && kind !== 'now'
    return isGenerated && isPlainObject(data) && propertyOf(data, name) === undefined
  })
}
