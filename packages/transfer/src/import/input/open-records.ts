import { describeValue } from '@es-schema/core'
import { TransferError } from '../../transfer-error.js'
import type { ImportOptions } from '../import-options.js'
import type { Columns } from '../rows/columns.js'
import type { ByteSource } from './byte-source.js'
import { decodeChunks } from './decode-chunks.js'
import { decompress } from './decompress.js'
import { openJson } from './json/open-json.js'
import { refuseOtherText } from './other-formats.js'
import { peek } from './peek.js'
import type { RecordStream } from './record-stream.js'
import type { Warn } from './source-record.js'
import { findHeader, warnOfTitle } from './table/find-header.js'
import { openTable } from './table/open-table.js'

const HEAD_CHARACTERS = 32 * 1024
/**
 * Comment lines at the start. They are reported as bad rows, but must not keep us from detecting
 * the format.
 */
const COMMENTS = /^(?:\s*(?:\/\/|#|```).*[\r\n])+/
const ARRAY = /^\s*\[\s*(?:[{[\]"\d]|$)/
/** The first line opens an object, and the next goes on with its keys. */
const MULTILINE_OBJECT = /^\s*\{(?:.*[,[{])?[ \t]*[\r\n]+\s*(?:"|(?<=[ \t])\{)/
/** A list in the first object has an item a line, as GDAL writes features. */
const OPEN_LIST = /^\s*\{.*\[[ \t]*[\r\n]/
const OBJECT_LINE = /^[ \t]*\{\s*["'}]/m

/**
 * Reads the input from its start. The format is detected from the content, since a file's name can
 * mislead. `columns` is undefined where no model exists yet.
 */
export async function openRecords(
  source: ByteSource,
  columns: Columns | undefined,
  options: ImportOptions,
  warn: Warn,
): Promise<RecordStream> {
  let bytes = () => source.chunks()
  if (await isZip(source)) {
    const { Archive, openWorkbook } = await import('./workbook/index.js')
    const archive = await Archive.open(source, options)
    if (archive.isWorkbook) return openWorkbook(archive, columns, options, warn)
    bytes = () => archive.soleFile()
  }
  const text = (onWarning: Warn) => decodeChunks(decompress(bytes()), options.encoding, onWarning)
  const { head: first, all: chunks } = await peek(text(warn), HEAD_CHARACTERS)
  const head = first.join('')
  refuseOtherText(head)
  const start = head.replace(COMMENTS, '').replaceAll('\x1e', '')
  const isArray = ARRAY.test(start)
  const hasRowPerLine = !isArray && !MULTILINE_OBJECT.test(start) && !OPEN_LIST.test(start)
  const file = { source, chunks, reopen: () => text(() => {}), hasRowPerLine, isArray }
  if (!hasRowPerLine || /^\s*(?:\{|$)/.test(head.replace('\x1e', '')))
    return openJson(file, columns, options, warn)

  const location = findHeader(head, columns, options.delimiter)
  // Without a model any line could pass for a header, so the first that is no comment decides.
  const above = columns ? head.slice(0, location?.offset) : (/^\s*.*/.exec(start)?.[0] ?? '')
  if (OBJECT_LINE.test(above)) return openJson(file, columns, options, warn)
  if (location) {
    const table = await openTable({ head, chunks }, location, columns, options, warn)
    warnOfTitle(head.slice(0, location.offset), table.header.line, warn)
    return table
  }
  throw new TransferError(
    `The file is not JSON, and has no header${columns ? ` that names a field of ${columns.model.name}` : ''}. It starts with ${describeValue(head.trim())}.`,
    columns
      ? `Add a header (${columns.fieldNames().join(', ')}), match yours with --column "COLUMN=FIELD", or name the --delimiter.`
      : 'Add a header, or name the --delimiter.',
  )
}

async function isZip(source: ByteSource): Promise<boolean> {
  const { head } = await peek(source.chunks(), 4)
  return Buffer.concat(head).toString('hex', 0, 4) === '504b0304'
}
