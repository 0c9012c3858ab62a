import type { SourceFile } from '@es-schema/parser'
import type { BaseSchema } from './files/base-schema.js'
import { editFiles } from './files/edit-files.js'
import { parseValid } from './files/parse-valid.js'
import { inferSchema } from './infer/infer-schema.js'
import type { InspectedIndexes } from './inspect/inspect-indexes.js'
import type { Warn } from './pulled-index.js'

export interface PulledModel {
  readonly model: string
  /** Without the datasource's prefix. */
  readonly index: string
  readonly rows: number
  /** How many of the rows were looked at. */
  readonly inspected: number
}

export interface PulledSchema {
  /** Every file of the schema, changed or not. One with no text is no longer needed. */
  readonly files: readonly SourceFile[]
  readonly models: readonly PulledModel[]
}

/** Adds or updates a model for each index. It throws rather than return a schema that has errors. */
export function inferSchemaFiles(
  base: BaseSchema,
  { indexes, knownSchema }: InspectedIndexes,
  { onWarning }: { readonly onWarning: Warn },
): PulledSchema {
  const schema = inferSchema(indexes, knownSchema, onWarning)
  const files = editFiles(base, schema, onWarning)
  parseValid(
    files,
    'The pulled schema would have the errors above, so nothing was written.',
    'If they are in lines of yours, change those or start over with --force. Otherwise name the other indexes, to leave this one out.',
  )
  const models = indexes.map(({ name, sample: { total, inspected } }) => ({
    model: schema.models.find(({ indexName }) => indexName === name)?.name ?? name,
    index: name,
    rows: total,
    inspected,
  }))
  return { files, models }
}
