import { TransferError } from '../../transfer-error.js'

/** A cell of a table. Unlike a JSON string it has no type of its own. */
export class Cell {
  constructor(
    readonly text: string,
    /** A quoted cell is text, even if it is empty. An empty cell without quotes has no value. */
    readonly quoted: boolean,
  ) {}
}

/** One row as the file has it. */
export interface SourceRecord {
  /** The line on which the row starts, from 1. */
  readonly line: number
  /** Its text, for the rejects file. */
  readonly raw: string
  readonly names: readonly string[]
  /** Cells, or JSON values. */
  readonly values: readonly unknown[]
  /** Why the row could not be parsed. It then has no names or values. */
  readonly problem?: string
}

export function brokenRecord(line: number, raw: string, problem: string): SourceRecord {
  return { line, raw, names: [], values: [], problem }
}

/** Keeps a file with no line breaks, or with a quote that never closes, from filling the memory. */
export function checkRowSize(characters: number, line: number, megabytes: number): void {
  if (characters <= megabytes * 1_000_000) return
  throw new TransferError(
    `The row that starts on line ${line} is longer than ${megabytes} MB.`,
    'Look there for a quote or a bracket that is not closed. If the row is right, raise --max-row-size.',
  )
}
