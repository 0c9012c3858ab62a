import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { TransferError } from '../../transfer-error.js'
import { peek } from './peek.js'

const OTHER_FORMATS: readonly [RegExp, string][] = [
  [/^504b0304/, 'a zip archive inside another'],
  [/^d0cf11e0/, 'an Excel workbook in the old .xls format, or one with a password'],
  [/^4152524f5731/, 'an Arrow file'],
  [/^5041523115/, 'a Parquet file'],
  [/^(28b52ffd|fd377a58|425a683.3141)/, 'compressed, and not with gzip'],
]

/**
 * Unpacks gzip, which is recognised by its first bytes and not by the file's name. Other binary
 * formats are refused.
 */
export async function* decompress(chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const { head, all } = await peek(chunks, 8)
  const start = Buffer.concat(head).toString('hex', 0, 8)
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start))
  if (other) {
    throw new TransferError(`The file is ${other[1]}.`, 'Unpack it, or save it as CSV or NDJSON.')
  }
  yield* start.startsWith('1f8b') ? gunzip(all) : all
}

async function* gunzip(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    // The callback can ignore errors: one in either stream also ends the iteration, and is caught
    // below.
    yield* pipeline(
      bytes,
      createGunzip({ chunkSize: 64 * 1024 }),
      () => {},
    ) as AsyncIterable<Buffer>
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && /^Z_/.test(String(error.code)))) throw error
    const state = error.code === 'Z_BUF_ERROR' ? 'cut short' : 'damaged'
    throw new TransferError(
      `The gzip data is ${state} (${error.message}).`,
      'Copy or download the file again.',
    )
  }
}
