// What a feed has done so far. It is stored in es_schema.progress, so it is plain JSON.
import type { Key } from '../plan/feed-plan.js'
import type { ChangeCursor } from './change-log.js'
import { hasUnseenChanges, type TableState } from './table-state.js'

/** What the documents were made from and written to. If any of it changes, all rows are read again. */
export interface Basis {
  /** Tells the database from a copy of it, whose transaction ids are others. */
  readonly database: string
  readonly definition: string
  /** Tells the index from a later one of the same name. */
  readonly index: string
  readonly storage: TableState['storage']
}

export interface Progress {
  basis: Basis
  /** The snapshot up to which all changes are in the index, or in `scans`. */
  since: string
  /** The changes that are being read, if they are more than a page. */
  range?: { readonly until: string; readonly after: ChangeCursor } | undefined
  pass?: Pass | undefined
  scans: Scan[]
}

/** Why all rows must be read. */
export interface PassCause {
  /** Completes "reading all rows, since …". */
  readonly reason: string
  /** Milliseconds since 1970, by the database's clock. */
  at: number
  /** Recorded changes are the only cause, so `at` is when it arose, and not just when it was noticed. */
  isRecorded?: boolean | undefined
}

/** Reading all rows, and then deleting the documents that this did not write. */
export interface Pass extends PassCause {
  /** Lower than the version of every document that the pass writes. Set by its first step. */
  version?: string
  /** The index had no documents, so there will be none to delete. */
  wasEmpty?: boolean
  after?: Key | undefined
  done: number
  hasReadAll?: boolean
  /** Another pass must follow, since something may have changed behind this one. */
  next?: PassCause
}

/** Reading the many documents that a few changed rows reach, page by page beside other changes. */
export interface Scan {
  /** A place in the plan's `watches`. */
  readonly watch: number
  readonly keys: readonly Key[]
  /** Of the oldest of those changes. */
  at: number
  after?: Key | undefined
}

export const FIRST_LOAD = 'the index has not been fed before'
export const NO_PROGRESS =
  'the database has crashed or was restored, or the feed fell too far behind'

/** Why all rows must be read, given the basis as it was and as it is. Undefined if they need not be. */
export function reasonForPass(
  earlier: Basis,
  now: Omit<Basis, 'storage'>,
  tables: TableState,
): { readonly reason: string; readonly startsOver: boolean } | undefined {
  const startOver = (reason: string) => ({ reason, startsOver: true })
  if (earlier.database !== now.database) return startOver('the database was restored or moved')
  if (earlier.definition !== now.definition)
    return startOver('the model or its columns have changed')
  if (earlier.index !== now.index) return startOver('the index was rebuilt, restored or made anew')
  if (!hasUnseenChanges(earlier.storage, tables)) return undefined
  return {
    reason: 'a table was truncated or rewritten, or its triggers were off',
    startsOver: false,
  }
}

/** A pass that is under way goes on to its end first, so that frequent reasons cannot starve it. */
export function askForPass(progress: Progress, cause: PassCause): void {
  const { pass } = progress
  if (!pass) {
    progress.pass = { ...cause, done: 0 }
    return
  }
  const waiting = pass.version === undefined ? pass : (pass.next ??= { ...cause })
  waiting.at = Math.min(waiting.at, cause.at)
  waiting.isRecorded &&= cause.isRecorded
}
