import { readFileSync, statSync } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import type { ReadFile } from '../build/read-synonyms.js'
import { MAX_SCHEMA_BYTES } from '../limits.js'
import type { SourceFile } from '../syntax/source-file.js'
import { unreadable } from './schema-file-error.js'
import { decodeText, type TextEncoding } from './text-encoding.js'

export interface SchemaFile extends SourceFile {
  readonly encoding: TextEncoding
}

export async function readSchemaFile(path: string): Promise<SchemaFile> {
  try {
    checkSize((await stat(path)).size)
    return { path, ...decodeText(await readFile(path)) }
  } catch (error) {
    throw unreadable(path, error)
  }
}

/** Reads the files that a schema in `directory` names, and tells `onRead` of each try. */
export function namedFileReader(
  directory: string,
  onRead: (path: string, text: string | undefined) => void = () => {},
): ReadFile {
  // Several models may name one file, whose problems are then reported once.
  const files = new Map<string, SourceFile | Error>()
  return (written) => {
    const path = resolve(directory, written.replaceAll('\\', '/'))
    const file = files.get(path) ?? readNamedFile(path)
    files.set(path, file)
    onRead(path, file instanceof Error ? undefined : file.text)
    return file
  }
}

function readNamedFile(path: string): SourceFile | Error {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats?.isFile()) throw new Error('There is no such file.')
    checkSize(stats.size)
    return { path, text: decodeText(readFileSync(path)).text }
  } catch (error) {
    return unreadable(path, error)
  }
}

function checkSize(bytes: number): void {
  if (bytes > MAX_SCHEMA_BYTES)
    throw new Error(`A schema can be at most ${MAX_SCHEMA_BYTES / 2 ** 20} MB.`)
}
