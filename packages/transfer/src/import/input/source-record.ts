import { TransferError } from '../../transfer-error.js'

/** A cell of a table. Unlike a JSON string it has no type of its own. */
export class Cell {
  constructor(
    readonly text: string,
    /** A quoted cell is text, even if it is empty. An empty cell without quotes has no value. */
    readonly quoted: boolean,
  ) {}
}

/** A workbook's cell that has no usable value, such as `#DIV/0!`. */
export class ErrorCell extends Cell {
  constructor(
    text: string,
    readonly reason: string,
  ) {
    super(text, false)
  }
}

/** The `_id` and `_routing` that a file gives beside the fields of a document. */
export interface DocumentKey {
  readonly id: string | undefined
  readonly routing: string | undefined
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
  readonly problem?: string | undefined
  /** Parses the row's own object again with another parser, where it is only a part of `raw`. */
  readonly reparse?: ((parse: (json: string) => unknown) => unknown) | undefined
  /** Only on a document of an index, whose values are in their stored form. */
  readonly key?: DocumentKey | undefined
  /** A bulk `create`, which must not overwrite a row. */
  readonly isCreate?: boolean | undefined
  /** The keys that lead from the outermost object to this row, as `--at` takes them. */
  readonly path?: readonly string[] | undefined
}

/**
 * A record of JSON, with every key there from the start. Such records are copied with a change
 * several times, and V8 is many times slower at a copy that gains a key.
 */
export function newRecord(
  line: number,
  raw: string,
  names: readonly string[],
  values: readonly unknown[],
  reparse?: SourceRecord['reparse'],
): SourceRecord {
  return { line, raw, names, values, reparse, key: undefined, isCreate: undefined, path: undefined }
}

/** Tells a reader to leave out, unparsed, the lines that the test picks from now on. */
export type SkipLines = (test: (line: string) => boolean) => void

export type Warn = (message: string) => void

/** The value of a column, or undefined if the row has no such column. */
export function valueIn({ names, values }: SourceRecord, name: string): unknown {
  const position = names.indexOf(name)
  return position === -1 ? undefined : values[position]
}

/** The row's own JSON object, as `parse` reads its text. */
export function reparsed(
  { raw, reparse }: SourceRecord,
  parse: (json: string) => unknown,
): unknown {
  return reparse ? reparse(parse) : parse(raw)
}

export function brokenRecord(line: number, raw: string, problem: string): SourceRecord {
  return { line, raw, names: [], values: [], problem }
}

/** Keeps a file with no line breaks, or with a quote that never closes, from filling the memory. */
export function checkRowSize(
  characters: number,
  line: number | (() => number),
  megabytes: number,
): void {
  if (characters <= megabytes * 1_000_000) return
  throw new TransferError(
    `The row that starts on line ${typeof line === 'number' ? line : line()} is longer than ${megabytes} MB.`,
    'Look there for a quote or a bracket that is not closed. If the row is right, raise --max-row-size.',
  )
}
