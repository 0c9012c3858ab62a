import { existsSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { DEFAULT_URL } from '@es-schema/core'
import {
  CONFIG_KEYS,
  loadSchema,
  parseSyntax,
  printSchema,
  type SchemaFile,
  type SourceFile,
} from '@es-schema/parser'
import type { GeneratorConfig, Schema } from '@es-schema/schema'
import type { Warn } from '../pulled-index.js'
import { parseValid } from './parse-valid.js'

/** The schema that pulled models are added to. */
export interface BaseSchema {
  readonly schema: Schema
  /** The text of `schema`. It differs from `onDisk` for a new schema, and under `force`. */
  readonly files: readonly SourceFile[]
  readonly onDisk: readonly SchemaFile[]
  /** The file that new blocks are appended to. It may not exist yet. */
  readonly newBlocksPath: string
}

export interface BaseSchemaOptions {
  /** A schema file or folder. Default: `./schema.es`, else `./schema/`. */
  readonly path?: string | undefined
  /** Starts over: keeps only the datasource, the generator and the sources. */
  readonly force?: boolean | undefined
  /** The file, server address and client folder of the new schema, if there is none at `path`. */
  readonly ifMissing: NewSchemaOptions
  readonly onWarning: Warn
}

interface NewSchemaOptions {
  readonly path: string
  readonly url?: string | undefined
  readonly generator: GeneratorConfig
}

export async function loadBaseSchema(options: BaseSchemaOptions): Promise<BaseSchema> {
  const { path, force, ifMissing, onWarning } = options
  if (!(await schemaExists(path))) {
    const file = resolve(ifMissing.path)
    const schema = newSchema(ifMissing, onWarning)
    return {
      schema,
      files: [{ path: file, text: printSchema(schema) }],
      onDisk: [],
      newBlocksPath: file,
    }
  }
  const { files: onDisk, location, directory } = await loadSchema({ path })
  const files = force ? onDisk.map(onlyConfigBlocks) : onDisk
  const schema = parseValid(
    files,
    'The schema has errors, so nothing was pulled into it.',
    `Fix what is marked above${force ? '' : ', or start over with --force'}.`,
  )
  const newBlocksPath = location === directory ? join(location, 'pulled.es') : location
  return { schema, files, onDisk, newBlocksPath }
}

/** A schema that is there but cannot be read is an error, never a reason to write a new one. */
async function schemaExists(path: string | undefined): Promise<boolean> {
  for (const candidate of path === undefined ? ['schema.es', 'schema'] : [path]) {
    if (!existsSync(candidate)) continue
    const names = await readdir(candidate, { recursive: true }).catch(() => undefined)
    if (names ? names.some((name) => /\.es$/i.test(name)) : candidate !== 'schema') return true
  }
  return false
}

function newSchema({ url, generator }: NewSchemaOptions, warn: Warn): Schema {
  const fallback =
    url?.split(/\s*,\s*(?=https?:\/\/)/).map((one) => withoutCredentials(one, warn))[0] ??
    DEFAULT_URL
  return {
    datasource: { url: [{ env: 'ELASTICSEARCH_URL', fallback }] },
    generator,
    enums: [],
    types: [],
    models: [],
    analysis: [],
  }
}

/**
 * The address without its user name and password. An invalid one gets the default here, because the
 * client refuses it later, before anything is written.
 */
function withoutCredentials(text: string, warn: Warn): string {
  if (!URL.canParse(text)) return DEFAULT_URL
  const { origin, pathname, username, password } = new URL(text)
  if (username || password) {
    warn(
      'The credentials in --url are not written to the schema. Put the whole address in .env, as ELASTICSEARCH_URL.',
    )
  }
  return origin + pathname.replace(/\/+$/, '')
}

function onlyConfigBlocks(file: SourceFile): SourceFile {
  const blocks = parseSyntax(file).tree?.blocks ?? []
  const kept = blocks.filter(({ kind }) => Object.hasOwn(CONFIG_KEYS, kind))
  return {
    path: file.path,
    text: kept.map(({ start, end }) => `${file.text.slice(start, end)}\n`).join('\n'),
  }
}
