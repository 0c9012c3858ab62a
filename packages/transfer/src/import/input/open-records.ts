import { describeValue } from '@es-schema/core'
import { TransferError } from '../../transfer-error.js'
import type { ImportOptions } from '../import-options.js'
import type { Columns } from '../rows/columns.js'
import type { ByteSource } from './byte-source.js'
import { decodeChunks } from './decode-chunks.js'
import { decompress } from './decompress.js'
import { findHeader } from './find-header.js'
import { jsonLines } from './json-lines.js'
import { jsonValues } from './json-values.js'
import { openTable, type TableHeader } from './open-table.js'
import { peek } from './peek.js'
import type { SourceRecord } from './source-record.js'

const HEAD_CHARACTERS = 32 * 1024
/**
 * Comment lines at the start. They are reported as bad rows, but must not keep us from detecting
 * the format.
 */
const COMMENTS = /^(?:\s*(?:\/\/|#|```).*[\r\n])+/
const ARRAY = /^\s*\[\s*(?:[{[\]"\d]|$)/
/** The first line opens an object, and the next goes on with its keys. */
const MULTILINE_OBJECT = /^\s*\{(?:.*[,[{])?[ \t]*[\r\n]+\s*(?:"|(?<=[ \t])\{)/
const OBJECT_LINE = /^[ \t]*\{\s*["'}]/m

export interface RecordStream {
  /** Only CSV and TSV have a header. */
  readonly header?: TableHeader
  readonly batches: AsyncIterable<readonly SourceRecord[]>
}

/**
 * Reads the input from its start. The format is detected from the content, since a file's name can
 * mislead.
 */
export async function openRecords(
  source: ByteSource,
  columns: Columns,
  { encoding, delimiter, maxRowSize }: ImportOptions,
  warn: (message: string) => void,
): Promise<RecordStream> {
  const text = decodeChunks(decompress(source.chunks()), encoding, warn)
  const { head: first, all } = await peek(text, HEAD_CHARACTERS)
  const head = first.join('')
  const start = head.replace(COMMENTS, '')
  if (ARRAY.test(start) || MULTILINE_OBJECT.test(start))
    return { batches: jsonValues(all, maxRowSize) }
  const isTable = !/^\s*(?:\{|$)/.test(head)
  const location = isTable
    ? findHeader(head, (name) => columns.isKnown(name), delimiter)
    : undefined
  if (location) {
    const title = head.slice(0, location.offset).trim()
    if (OBJECT_LINE.test(title)) return { batches: jsonLines(all, maxRowSize) }
    const table = await openTable(head, all, location, maxRowSize)
    if (/[\p{L}\p{N}]/u.test(title) && !/^"?sep=."?$/i.test(title)) {
      warn(
        `The header is on line ${table.header.line}. What stands above it was left out: ${describeValue(title)}`,
      )
    }
    return table
  }
  if (!isTable || OBJECT_LINE.test(head)) return { batches: jsonLines(all, maxRowSize) }
  throw new TransferError(
    `The file is not JSON, and has no header that names a field of ${columns.model.name}. It starts with ${describeValue(head.trim())}.`,
    `Add a header (${columns.fieldNames().join(', ')}), match yours with --column "COLUMN=FIELD", or name the --delimiter.`,
  )
}
