import { relative } from 'node:path'
import { loadSchema as readSchema } from '@es-schema/parser'
import { formatCount } from '@es-schema/schema'
import type { SchemaOptions } from '../../program/define-command.js'
import { loadSchema } from '../../program/load-schema.js'
import { print, printJson } from '../../terminal/print.js'

export async function runValidate(options: SchemaOptions): Promise<void> {
  if (options.json) {
    const { schema, diagnostics } = await readSchema({ path: options.schema })
    printJson({ valid: schema !== undefined, diagnostics })
    if (!schema) process.exitCode = 1
    return
  }
  const { schema, location, diagnostics } = await loadSchema(options)
  const warnings = diagnostics.length > 0 ? `, ${formatCount(diagnostics.length, 'warning')}` : ''
  const models = formatCount(schema.models.length, 'model')
  print(`${relative('.', location) || '.'} is valid: ${models}${warnings}.`)
}
