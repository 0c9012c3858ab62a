import type { ModelContext } from '../model-context.js'

/** A call's operation and query, as they are for one view of the index. */
export interface PreparedCall<Parsed, Compiled> {
  readonly context: ModelContext
  readonly operation: Parsed
  readonly compiled: Compiled
}

/**
 * Parses and compiles the call anew after an error, if the index has changed; else throws the
 * error. It is for calls that cannot just start again, since they have given or written some rows.
 */
export type PrepareAgain<Parsed, Compiled> = (
  error: unknown,
) => Promise<PreparedCall<Parsed, Compiled>>
