import { existsSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { DEFAULT_URL } from '@es-schema/core'
import {
  loadSchema as readSchema,
  parseSchema,
  parseSyntax,
  printSchema,
  type SchemaFile,
  type SourceFile,
} from '@es-schema/parser'
import type { Schema } from '@es-schema/schema'
import { CommandError } from '../../../program/command-error.js'
import type { ServerOptions } from '../../../program/define-command.js'
import { printDiagnostics } from '../../../program/print-diagnostics.js'
import { STARTER_OUTPUT } from '../../init/starter-schema.js'
import type { Warn } from '../infer/pulled-index.js'

/** What a pull adds to. */
export interface Start {
  readonly schema: Schema
  /** The text of `schema`. Under `--force` that is not what the disk holds. */
  readonly files: readonly SourceFile[]
  readonly onDisk: readonly SchemaFile[]
  /** The file that takes new blocks. It may not be there yet. */
  readonly newBlocksPath: string
}

export async function readStart(
  options: ServerOptions & { readonly force?: boolean },
  warn: Warn,
): Promise<Start> {
  const { schema: path, url, force } = options
  if (!(await holdsSchema(path))) {
    const file = resolve(
      path?.toLowerCase().endsWith('.es') ? path : join(path ?? '.', 'schema.es'),
    )
    const schema = newSchema(url, warn)
    return {
      schema,
      files: [{ path: file, text: printSchema(schema) }],
      onDisk: [],
      newBlocksPath: file,
    }
  }
  const { files: onDisk, location, directory } = await readSchema({ path })
  const files = force ? onDisk.map(configurationOf) : onDisk
  const { schema, diagnostics } = parseSchema(files)
  if (schema) {
    return {
      schema,
      files,
      onDisk,
      newBlocksPath: location === directory ? join(location, 'pulled.es') : location,
    }
  }
  printDiagnostics(diagnostics.filter(({ severity }) => severity === 'error'))
  throw new CommandError(
    'The schema has errors, so nothing was pulled into it.',
    `Fix what is marked above${force ? '' : ', or start over with --force'}.`,
    { code: 'INVALID_SCHEMA' },
  )
}

/** A schema that is there but cannot be read is an error, never a reason to write a new one. */
async function holdsSchema(path: string | undefined): Promise<boolean> {
  for (const candidate of path === undefined ? ['schema.es', 'schema'] : [path]) {
    if (!existsSync(candidate)) continue
    const names = await readdir(candidate, { recursive: true }).catch(() => undefined)
    if (names ? names.some((name) => /\.es$/i.test(name)) : candidate !== 'schema') return true
  }
  return false
}

function newSchema(url: string | undefined, warn: Warn): Schema {
  const fallback =
    url?.split(/\s*,\s*(?=https?:\/\/)/).map((one) => publicAddress(one, warn))[0] ?? DEFAULT_URL
  return {
    datasource: { url: [{ env: 'ELASTICSEARCH_URL', fallback }] },
    generator: { output: STARTER_OUTPUT },
    enums: [],
    types: [],
    models: [],
    analysis: [],
  }
}

/** An address that the client would refuse ends the command later, before anything is written. */
function publicAddress(text: string, warn: Warn): string {
  if (!URL.canParse(text)) return DEFAULT_URL
  const { origin, pathname, username, password } = new URL(text)
  if (username || password) {
    warn(
      'The credentials in --url are not written to the schema. Put the whole address in .env, as ELASTICSEARCH_URL.',
    )
  }
  return origin + pathname.replace(/\/+$/, '')
}

function configurationOf(file: SourceFile): SourceFile {
  const blocks = parseSyntax(file).tree?.blocks ?? []
  const kept = blocks.filter(({ kind }) => kind === 'datasource' || kind === 'generator')
  return {
    path: file.path,
    text: kept.map(({ start, end }) => `${file.text.slice(start, end)}\n`).join('\n'),
  }
}
