import { relative } from 'node:path'
import {
  encodeText,
  findSchema,
  formatSchema,
  readSchemaFile,
  type Diagnostic,
} from '@es-schema/parser'
import { formatCount } from '@es-schema/schema'
import { CommandError } from '../../program/command-error.js'
import type { SchemaOptions } from '../../program/define-command.js'
import { printDiagnostics } from '../../program/print-diagnostics.js'
import { replaceFile } from '../../program/replace-file.js'
import { print, printJson } from '../../terminal/print.js'

export interface FormatOptions extends SchemaOptions {
  readonly check?: boolean
}

export async function runFormat({ schema, check, json }: FormatOptions): Promise<void> {
  const { paths } = await findSchema({ path: schema })
  const changed: string[] = []
  const diagnostics: Diagnostic[] = []
  for (const path of paths) {
    const file = await readSchemaFile(path)
    const { text, diagnostics: found } = formatSchema(file)
    diagnostics.push(...found)
    if (text === undefined || text === file.text) continue
    if (!check) await replaceFile(path, encodeText(text, file.encoding))
    changed.push(relative('.', path))
    if (!json) print(`${check ? 'Not formatted:' : 'Formatted'} ${changed.at(-1)}`)
  }

  const failure = failureOf(diagnostics, check ? changed : [])
  if (json) {
    printJson({ changed, diagnostics })
    if (failure) process.exitCode = 1
    return
  }
  printDiagnostics(diagnostics)
  if (failure) throw failure
  if (changed.length === 0) print(`${formatCount(paths.length, 'file')} already formatted.`)
}

function failureOf(diagnostics: readonly Diagnostic[], unformatted: readonly string[]) {
  if (diagnostics.length > 0) {
    const sentence = 'A file with syntax errors cannot be formatted, and is left as it is.'
    return new CommandError(sentence, 'Fix what is marked above.')
  }
  if (unformatted.length === 0) return undefined
  const sentence = `Formatting would change ${formatCount(unformatted.length, 'file')}.`
  return new CommandError(sentence, 'Run "es-schema format".')
}
