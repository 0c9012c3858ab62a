import { describeValue } from '@es-schema/core'
import { CommandError } from '../../../program/command-error.js'
import type { ImportOptions } from '../import-options.js'
import type { Columns } from '../rows/columns.js'
import type { ByteSource } from './byte-source.js'
import { decodeChunks } from './decode-chunks.js'
import { findHeader } from './find-header.js'
import { jsonLines } from './json-lines.js'
import { jsonValues } from './json-values.js'
import { openTable, type TableHeader } from './open-table.js'
import { peek } from './peek.js'
import type { SourceRecord } from './source-record.js'
import { unzip } from './unzip.js'

const HEAD_CHARACTERS = 32 * 1024
/** They are reported like any text that is not JSON, but must not hide the format. */
const COMMENTS = /^(?:\s*(?:\/\/|#|```).*[\r\n])+/
const ARRAY = /^\s*\[\s*(?:[{[\]"\d]|$)/
/** The first line opens an object, and the next goes on with its keys. */
const SPREAD_OBJECT = /^\s*\{(?:.*[,[{])?[ \t]*[\r\n]+\s*(?:"|(?<=[ \t])\{)/
const OBJECT_LINE = /^[ \t]*\{\s*["'}]/m

export interface Records {
  /** Only a table has one. */
  readonly header?: TableHeader
  readonly batches: AsyncIterable<readonly SourceRecord[]>
}

/** Reads the input from its start. The content tells the format, so a name cannot mislead. */
export async function openRecords(
  source: ByteSource,
  columns: Columns,
  { encoding, delimiter, maxRowSize }: ImportOptions,
  warn: (message: string) => void,
): Promise<Records> {
  const text = decodeChunks(unzip(source.chunks()), encoding, warn)
  const { head: first, all } = await peek(text, HEAD_CHARACTERS)
  const head = first.join('')
  const start = head.replace(COMMENTS, '')
  if (ARRAY.test(start) || SPREAD_OBJECT.test(start))
    return { batches: jsonValues(all, maxRowSize) }
  const isTable = !/^\s*(?:\{|$)/.test(head)
  const place = isTable ? findHeader(head, (name) => columns.isKnown(name), delimiter) : undefined
  if (place) {
    const title = head.slice(0, place.offset).trim()
    if (OBJECT_LINE.test(title)) return { batches: jsonLines(all, maxRowSize) }
    const table = await openTable(head, all, place, maxRowSize)
    if (/[\p{L}\p{N}]/u.test(title) && !/^"?sep=."?$/i.test(title)) {
      warn(
        `The header is on line ${table.header.line}. What stands above it was left out: ${describeValue(title)}`,
      )
    }
    return table
  }
  if (!isTable || OBJECT_LINE.test(head)) return { batches: jsonLines(all, maxRowSize) }
  throw new CommandError(
    `The file is not JSON, and has no header that names a field of ${columns.model.name}. It starts with ${describeValue(head.trim())}.`,
    `Add a header (${columns.fieldNames().join(', ')}), match yours with --column "COLUMN=FIELD", or name the --delimiter.`,
  )
}
