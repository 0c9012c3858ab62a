import { readFile, stat } from 'node:fs/promises'
import { MAX_SCHEMA_BYTES } from '../limits.js'
import type { SourceFile } from '../syntax/source-file.js'
import { unreadable } from './schema-file-error.js'
import { decodeText, type TextEncoding } from './text-encoding.js'

export interface SchemaFile extends SourceFile {
  readonly encoding: TextEncoding
}

export async function readSchemaFile(path: string): Promise<SchemaFile> {
  try {
    if ((await stat(path)).size > MAX_SCHEMA_BYTES) {
      throw new Error(`A schema can be at most ${MAX_SCHEMA_BYTES / 2 ** 20} MB.`)
    }
    return { path, ...decodeText(await readFile(path)) }
  } catch (error) {
    throw unreadable(path, error)
  }
}
