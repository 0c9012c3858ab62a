import { loadSchema as readSchema, type LoadedSchema } from '@es-schema/parser'
import { formatCount, type Schema } from '@es-schema/schema'
import { CommandError } from './command-error.js'
import type { SchemaOptions } from './define-command.js'
import { printDiagnostics } from './print-diagnostics.js'

export type ValidSchema = LoadedSchema & { readonly schema: Schema }

/** Reads the schema and prints its diagnostics. It throws if any is an error. */
export async function loadSchema(options: Pick<SchemaOptions, 'schema'>): Promise<ValidSchema> {
  return expectValid(await readSchema({ path: options.schema }))
}

export function expectValid(loaded: LoadedSchema): ValidSchema {
  const { schema, diagnostics } = loaded
  printDiagnostics(diagnostics)
  if (schema) return { ...loaded, schema }
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  throw new CommandError(
    `The schema has ${formatCount(errors.length, 'error')}.`,
    'Fix what is marked above.',
    { code: 'INVALID_SCHEMA' },
  )
}
