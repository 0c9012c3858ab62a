import { memoize } from '@es-schema/core'
import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import { readDocuments } from '../documents/read-documents.js'
import type { RecordStream } from '../record-stream.js'
import type { Warn } from '../source-record.js'
import { findRows } from './find-rows.js'
import { jsonLines } from './json-lines.js'
import { jsonValues } from './json-values.js'
import { formatPath } from './nested-objects.js'
import { readOutline, type Outline } from './outline.js'
import { wrappedRows } from './wrapped-rows.js'

export interface JsonFile {
  /** Stands for the file in all passes over it. */
  readonly source: object
  readonly chunks: AsyncIterable<string>
  /** Starts another pass over the text. */
  readonly reopen: () => AsyncIterable<string>
  readonly hasRowPerLine: boolean
  readonly isArray: boolean
}

/** A large wrapper is read to its end for its outline, so that is done once for all passes. */
const outlines = memoize<object, { outline?: Promise<Outline | undefined> }>(() => ({}))

/** The rows of a JSON file, wherever they stand in it and whichever tool wrapped them. */
export async function openJson(
  { source, chunks: text, reopen, hasRowPerLine, isArray }: JsonFile,
  columns: Columns | undefined,
  options: ImportOptions,
  warn: Warn,
): Promise<RecordStream> {
  const { maxRowSize } = options
  const first = await (outlines(source).outline ??= readOutline(plain(reopen()), maxRowSize))
  const outline = first && { ...first, isAlone: first.isAlone && !isArray }
  const path = findRows(outline, columns, options.at)
  const chunks = plain(text)
  const isAlone = outline?.isAlone === true && outline.object[path.toList[0] ?? ''] !== undefined
  let isSkipped: ((line: string) => boolean) | undefined
  const records =
    path.toList.length > 0
      ? wrappedRows(chunks, { path: path.toList, isAlone, columns, options, warn })
      : hasRowPerLine
        ? jsonLines(chunks, maxRowSize, (line) => isSkipped?.(line) === true)
        : jsonValues(chunks, maxRowSize)
  const at = formatPath([...path.toList, ...path.inItem])
  return {
    at,
    skipLines: hasRowPerLine && at === '.' ? (test) => (isSkipped = test) : undefined,
    batches: readDocuments(records, { path, columns, options, warn }),
  }
}

/** The record separators of a JSON text sequence become tabs: a space between values, and still a fault in a string. */
async function* plain(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const chunk of chunks) yield chunk.replaceAll('\x1e', '\t')
}
