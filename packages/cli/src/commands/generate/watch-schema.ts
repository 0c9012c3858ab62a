import { findSchema, loadSchema, type LoadedSchema } from '@es-schema/parser'
import type { SchemaOptions } from '../../program/define-command.js'
import { expectValid, type ValidSchema } from '../../program/load-schema.js'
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
  let seen = handled && contentOf(handled)
  let named = [...(handled?.namedFiles.keys() ?? [])]
  for await (const { isSettled } of watchFiles(options.schema, () => named, signal)) {
    const loaded = await loadSchema({ path: options.schema }).catch((error: unknown) => ({ error }))
    const content = 'error' in loaded ? String(loaded.error) : contentOf(loaded)
    if (!('error' in loaded)) named = [...loaded.namedFiles.keys()]
    if (content === seen || (!isSettled && ('error' in loaded || !isComplete(loaded)))) continue
    const isFirst = seen === undefined
    seen = content
    try {
      if ('error' in loaded) throw loaded.error
      await onSchema(expectValid(loaded))
    } catch (error) {
      if (!signal.aborted) printFailure(error)
    }
    if (isFirst) printNote('Watching the schema. Press Ctrl-C to stop.')
  }
}

/** A file that is empty or missing is most often an editor's save in progress. */
function isComplete({ files, namedFiles }: LoadedSchema): boolean {
  return [...files.map(({ text }) => text), ...namedFiles.values()].every(Boolean)
}

/** The text of the schema and of the files that it names, to compare with what was last seen. */
function contentOf({ files, namedFiles }: LoadedSchema): string {
  return JSON.stringify([files.map(({ path, text }) => [path, text]), [...namedFiles]])
}
