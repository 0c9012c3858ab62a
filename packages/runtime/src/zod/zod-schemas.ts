import { DEFAULT_URL, expectObject, parseSelection, unknownName } from '@es-schema/core'
import type { z } from 'zod'
import { ClientCore } from '../client/client-core.js'
import type { ClientDefinition } from '../client/es-client-base.js'
import type { ModelTypes } from '../client/types/index.js'
import type { ModelContext } from '../execute/model-context.js'
import { askedOrder } from '../query/order/order.js'
import { compileWhere } from '../query/where/index.js'
import { parseUniqueWhere } from '../query/where/unique-where.js'
import { checked } from './client-check.js'
import { createSchema, enumSchema, keyCheck, rowSchema, updateSchema } from './data-schemas.js'
import type { ModelSchemas, ZodSchemas } from './public-types.js'

/** What a generated `zod.ts` is made from. Each schema runs the checks of the client itself. */
export function zodSchemas({ schema }: ClientDefinition): ZodSchemas {
  // It never connects, and reads nothing from the environment.
  const core = new ClientCore({ ...schema, datasource: {} }, { url: DEFAULT_URL, log: false })
  const schemas = {
    enum: (name: string) => enumSchema(named(schema.enums, name)),
    model: (name: string) => modelSchemas(core.contextOf(named(core.session.models, name))),
  }
  // The generated types and these schemas come from one definition, which the compiler cannot see.
  return schemas as unknown as ZodSchemas
}

function modelSchemas(context: ModelContext): Record<keyof ModelSchemas<ModelTypes>, z.ZodType> {
  const { model } = context
  const object = (check: (value: object) => unknown) =>
    checked((value, path) => check(expectObject(value, path)))
  return {
    row: rowSchema(model),
    create: createSchema(model, keyCheck(model)),
    update: updateSchema(model),
    where: object((where) => compileWhere(context, where)),
    unique: object((where) => parseUniqueWhere(model, where, 'where')),
    select: object((select) => parseSelection(model, { select })),
    omit: object((omit) => parseSelection(model, { omit })),
    orderBy: object((orderBy) => askedOrder(context, orderBy)),
  }
}

function named<Block extends { name: string }>(blocks: readonly Block[], name: string): Block {
  const block = blocks.find((each) => each.name === name)
  if (block) return block
  const names = blocks.map((each) => each.name)
  throw unknownName('name', name, 'name in the schema', names)
}
