import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { TransferError } from '../transfer-error.js'
import type { ImportInput } from './input/byte-source.js'
import type { SourceRecord } from './input/source-record.js'
import type { RowProblem } from './rows/row-plan.js'

/** A row that could not be read, or that the server refused. */
export interface BadRow {
  /** The line of the file on which the row starts, from 1. */
  readonly line: number
  /** Its number among the file's rows, if an earlier one is on the same line, as in minified JSON. */
  readonly row?: number | undefined
  readonly problems: readonly RowProblem[]
}

/** Where a row stands in the file, and its text for the rejects file. */
export type RowPlace = Pick<BadRow, 'line' | 'row'> & Pick<SourceRecord, 'raw'>

/** Counts and reports the bad rows, and copies their text to the rejects file if there is one. */
export class BadRows {
  count = 0
  readonly #rejects: { path: string; isNew: boolean; fd: number } | undefined

  constructor(
    path: string | undefined,
    /** The header line of a CSV file, which the rejects file needs too. */
    private readonly header: string | undefined,
    private readonly onBadRow: (row: BadRow) => void,
  ) {
    if (path === undefined) return
    this.#rejects = { path, isNew: !existsSync(path), fd: openSync(path, 'w') }
  }

  add({ line, row, raw }: RowPlace, problems: readonly RowProblem[]): void {
    const isFirst = ++this.count === 1
    if (this.#rejects) {
      writeFileSync(this.#rejects.fd, `${isFirst && this.header ? `${this.header}\n` : ''}${raw}\n`)
    }
    this.onBadRow({ line, row, problems })
  }

  close(): void {
    if (!this.#rejects) return
    closeSync(this.#rejects.fd)
    if (this.#rejects.isNew && this.count === 0) rmSync(this.#rejects.path)
  }
}

/** Opening the rejects file empties it, so it must not be the file that is being imported. */
export function checkRejectsPath(rejects: string | undefined, input: ImportInput): void {
  if (rejects === undefined) return
  if (rejects === '-') throw new TransferError('--rejects takes the name of a file.')
  const saved = statSync(rejects, { throwIfNoEntry: false, bigint: true })
  const read = statsOf(input)
  if (saved?.isFile() && saved.ino === read?.ino && saved.dev === read.dev) {
    throw new TransferError(
      '--rejects names the file that is being imported.',
      'Give it another name.',
    )
  }
}

/** A stream may be a file too, as standard input is after `< rows.csv`. */
function statsOf(input: ImportInput) {
  if (typeof input === 'string') return statSync(input, { bigint: true })
  const fd = 'fd' in input ? input.fd : undefined
  return typeof fd === 'number' ? fstatSync(fd, { bigint: true }) : undefined
}
