import type { SchemaArgs } from '@es-schema/runtime'
import type { Schema } from '@es-schema/schema'
import { findModel } from '../../program/find-model.js'
import type { ModelOptions } from './model-options.js'

export function schemaArgs(schema: Schema, { model, index }: ModelOptions): SchemaArgs {
  // `drop` refuses a key that is there but undefined.
  return {
    ...(model && { models: model.map((name) => findModel(schema, name).name) }),
    ...(index !== undefined && { index }),
  }
}
