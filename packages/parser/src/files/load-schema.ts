import { parseSchema, type ParseResult } from '../parse-schema.js'
import { findSchema, type FindOptions, type FoundSchema } from './find-schema.js'
import { readSchemaFile, type SchemaFile } from './read-schema-file.js'

export interface LoadedSchema extends ParseResult, Omit<FoundSchema, 'paths'> {
  readonly files: readonly SchemaFile[]
}

/** Finds, reads and checks a schema. Only a file that cannot be read throws. */
export async function loadSchema(options: FindOptions = {}): Promise<LoadedSchema> {
  const { paths, ...found } = await findSchema(options)
  const files: SchemaFile[] = []
  for (const path of paths) files.push(await readSchemaFile(path))
  return { ...found, files, ...parseSchema(files) }
}
