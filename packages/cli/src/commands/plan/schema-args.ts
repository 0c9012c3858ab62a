import type { SchemaArgs } from '@es-schema/runtime'
import type { Schema } from '@es-schema/schema'
import { findModel } from '../../program/find-model.js'
import type { ModelOptions } from './model-options.js'

export function schemaArgs(schema: Schema, { model, index }: ModelOptions): SchemaArgs {
  return { models: model?.map((name) => findModel(schema, name).name), index }
}
