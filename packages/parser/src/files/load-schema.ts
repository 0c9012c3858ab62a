import { parseSchema, type ParseResult } from '../parse-schema.js'
import { findSchema, type FindOptions, type FoundSchema } from './find-schema.js'
import { namedFileReader, readSchemaFile, type SchemaFile } from './read-schema-file.js'

export interface LoadedSchema extends ParseResult, Omit<FoundSchema, 'paths'> {
  readonly files: readonly SchemaFile[]
  /** The text of each file of `@@synonyms`, by its absolute path. Undefined if it cannot be read. */
  readonly namedFiles: ReadonlyMap<string, string | undefined>
}

/** Finds, reads and checks a schema. Only a schema file that cannot be read throws. */
export async function loadSchema(options: FindOptions = {}): Promise<LoadedSchema> {
  const { paths, ...found } = await findSchema(options)
  const files: SchemaFile[] = []
  for (const path of paths) files.push(await readSchemaFile(path))
  const namedFiles = new Map<string, string | undefined>()
  const readFile = namedFileReader(found.directory, (path, text) => namedFiles.set(path, text))
  return { ...found, files, namedFiles, ...parseSchema(files, readFile) }
}
