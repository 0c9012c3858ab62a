import { findSchema, readSchemaFile, type SchemaFile } from '@es-schema/parser'
import type { SchemaOptions } from '../../program/define-command.js'
import { loadSchema, type ValidSchema } from '../../program/load-schema.js'
import { printFailure } from '../../program/print-failure.js'
import { printNote } from '../../terminal/print.js'
import { watchFiles } from './watch-files.js'

/**
 * Calls `onSchema` with the schema as it is now, unless that is the one already `handled`, and again
 * after each save that changes its text, never twice at once. Failures are printed, and watching
 * goes on until `signal` aborts.
 */
export async function watchSchema(
  options: Pick<SchemaOptions, 'schema'>,
  onSchema: (schema: ValidSchema) => Promise<unknown>,
  signal: AbortSignal,
  handled?: ValidSchema,
): Promise<void> {
  // Fail if there is no schema at the start: the path is more likely mistyped than about to appear.
  if (!handled) await findSchema({ path: options.schema })
  let seen = handled && contentOf(handled.files)
  for await (const { isSettled } of watchFiles(options.schema, signal)) {
    const { content, isComplete } = await readContent(options.schema)
    if (content === seen || (!isComplete && !isSettled)) continue
    const isFirst = seen === undefined
    seen = content
    try {
      const schema = await loadSchema(options)
      seen = contentOf(schema.files)
      await onSchema(schema)
    } catch (error) {
      if (!signal.aborted) printFailure(error)
    }
    if (isFirst) printNote('Watching the schema. Press Ctrl-C to stop.')
  }
}

/**
 * The schema's text, to compare with what was last seen. A file that is empty or missing is most
 * often an editor's save in progress, so it counts as incomplete.
 */
async function readContent(
  path: string | undefined,
): Promise<{ content: string; isComplete: boolean }> {
  try {
    const { paths } = await findSchema({ path })
    const files = await Promise.all(paths.map((file) => readSchemaFile(file)))
    return { content: contentOf(files), isComplete: files.every(({ text }) => text !== '') }
  } catch (error) {
    return { content: String(error), isComplete: false }
  }
}

function contentOf(files: readonly SchemaFile[]): string {
  return files.flatMap(({ path, text }) => [path, text]).join('\0')
}
