import { CommandError } from '../../../program/command-error.js'

/** A cell of a table. Unlike a JSON string it has no type of its own. */
export class Cell {
  constructor(
    readonly text: string,
    /** Its quotes say that it is text, even if it is empty. */
    readonly quoted: boolean,
  ) {}
}

/** One row as the file has it. */
export interface SourceRecord {
  /** Where it starts, from 1. */
  readonly line: number
  /** Its text, for the rejects file. */
  readonly raw: string
  readonly names: readonly string[]
  /** Cells, or JSON values. */
  readonly values: readonly unknown[]
  /** Why it has no values. */
  readonly problem?: string
}

export function brokenRecord(line: number, raw: string, problem: string): SourceRecord {
  return { line, raw, names: [], values: [], problem }
}

/** Keeps a file with no line breaks, or with a quote that never closes, from filling the memory. */
export function checkRowSize(characters: number, line: number, megabytes: number): void {
  if (characters <= megabytes * 1_000_000) return
  throw new CommandError(
    `The row that starts on line ${line} is longer than ${megabytes} MB.`,
    'Look there for a quote or a bracket that is not closed. If the row is right, raise --max-row-size.',
  )
}
