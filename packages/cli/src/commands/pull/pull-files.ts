// What pulling from indexes and pulling from tables have in common.
import { resolve } from 'node:path'
import { starterConfig } from '@es-schema/generator'
import { loadBaseSchema, type BaseSchema } from '@es-schema/introspect'
import type { SourceFile } from '@es-schema/parser'
import type { ServerOptions } from '../../program/define-command.js'
import { print, printJson } from '../../terminal/print.js'
import { newSchemaPath } from '../init/starter-schema.js'

export interface PullOptions extends ServerOptions {
  /** The address of a Postgres database. */
  readonly from?: string
  readonly print?: boolean
  readonly force?: boolean
  /** Seconds. */
  readonly timeLimit: number
}

/** The schema to add to, which is a new one if there is none. */
export function openBaseSchema(
  { schema, force, url }: PullOptions,
  onWarning: (message: string) => void,
): Promise<BaseSchema> {
  const path = newSchemaPath(schema)
  const ifMissing = { path, url, generator: starterConfig(resolve(path, '..')) }
  return loadBaseSchema({ path: schema, force, ifMissing, onWarning })
}

/** For `--print`. With `--json`, `more` stands beside the text. */
export function printFiles(
  files: readonly SourceFile[],
  { json }: PullOptions,
  more: object,
): void {
  const text = files.map((file) => file.text).join('\n')
  if (json) printJson({ schema: text, ...more })
  else print(text.trim())
}
