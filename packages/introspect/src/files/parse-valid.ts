import { parseSchema, type SourceFile } from '@es-schema/parser'
import type { Schema } from '@es-schema/schema'
import { IntrospectError } from '../introspect-error.js'

/** Parses the files. If they have errors, it throws this message and next step with those errors. */
export function parseValid(
  files: readonly SourceFile[],
  message: string,
  nextStep: string,
): Schema {
  const { schema, diagnostics } = parseSchema(files)
  if (schema) return schema
  throw new IntrospectError(message, nextStep, {
    code: 'INVALID_SCHEMA',
    diagnostics: diagnostics.filter(({ severity }) => severity === 'error'),
  })
}
