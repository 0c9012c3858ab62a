import { expected, isPlainObject, parseSelection, unknownName } from '@es-schema/core'
import { clientProperty, resolveModel } from '@es-schema/schema'
import type { z } from 'zod'
import type { ClientDefinition } from '../client/es-client-base.js'
import type { ModelTypes } from '../client/types/index.js'
import { parseOrderBy } from '../query/order/order.js'
import { offlineContext, type QueryContext } from '../query/query-context.js'
import { compileWhere, parseWhere } from '../query/where/parse-where.js'
import { provideQueryCompiler } from '../query/where/stored-query.js'
import { parseUniqueWhere } from '../query/where/unique-where.js'
import { checked } from './client-check.js'
import { createSchema, enumSchema, keyCheck, rowSchema, updateSchema } from './data-schemas.js'
import { describedAs } from './json-schema.js'
import { paramsSchema } from './params/params-schema.js'
import type { ModelSchemas, ZodSchemas } from './public-types.js'

/** What a generated `zod.ts` is made from. Each schema runs the checks of the client itself. */
export function zodSchemas({ schema }: ClientDefinition): ZodSchemas {
  provideQueryCompiler()
  const schemas = {
    enum: (name: string) => enumSchema(named(schema.enums, name)),
    model: (name: string) =>
      modelSchemas(offlineContext(resolveModel(schema, named(schema.models, name)))),
    queryParams: () => (property: string, options: unknown) => {
      const models = schema.models.map((model) => ({ name: clientProperty(model.name), model }))
      return paramsSchema(
        offlineContext(resolveModel(schema, named(models, property).model)),
        options,
      )
    },
  }
  // The generated types and these schemas come from one definition, which the compiler cannot see.
  return schemas as unknown as ZodSchemas
}

function modelSchemas(context: QueryContext): Record<keyof ModelSchemas<ModelTypes>, z.ZodType> {
  const { model } = context
  const object = (check: (value: object) => unknown) =>
    describedAs(
      { type: 'object' },
      checked((value, path) => {
        if (!isPlainObject(value)) throw expected(path, 'an object', value)
        return check(value)
      }),
    )
  return {
    row: rowSchema(model),
    create: createSchema(model, keyCheck(model)),
    update: updateSchema(model),
    where: object((where) => compileWhere(context, parseWhere(context, where))),
    unique: object((where) => parseUniqueWhere(model, where, 'where')),
    select: object((select) => parseSelection(model, { select })),
    omit: object((omit) => parseSelection(model, { omit })),
    orderBy: object((orderBy) => parseOrderBy(context, orderBy)),
  }
}

function named<Block extends { name: string }>(blocks: readonly Block[], name: string): Block {
  const block = blocks.find((each) => each.name === name)
  if (block) return block
  const names = blocks.map((each) => each.name)
  throw unknownName('name', name, 'name in the schema', names)
}
