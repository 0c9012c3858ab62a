import { isAscii, isUtf8 } from 'node:buffer'
import { detectEncoding } from '@es-schema/parser'
import iconv from 'iconv-lite'
import { TransferError } from '../../transfer-error.js'
import { countLines } from './count-lines.js'
import { peek } from './peek.js'

const ENCODING_ADVICE =
  'Name its encoding with --encoding, such as windows-1252, windows-1250 or shift_jis.'

/** What other code pages look like when read as Windows-1252: long runs, and signs inside words. */
const NOT_WESTERN = /\ufffd|[^\0-\x7f\xa0]{4}|\p{L}[‚ƒ„†‡ˆ‰¡¢£¤¥¦§¨©ª¬¯±³¸¹¼½¾¿]\p{L}|\p{Ll}[ŠŽŸŒ]/u

/**
 * Decodes one chunk or, given `undefined` at the end, any bytes held back. `line` is the line on
 * which the chunk starts.
 */
type ChunkDecoder = (bytes: Buffer | undefined, line: number) => string

/** The text of a stream, without its byte-order mark. No byte is replaced or dropped. */
export async function* decodeChunks(
  chunks: AsyncGenerator<Buffer>,
  encoding: string | undefined,
  warn: (message: string) => void,
): AsyncGenerator<string> {
  const { head, all } = await peek(chunks, 1024)
  const { name, bom } = detectEncoding(Buffer.concat(head))
  const known = bom ? name : (encoding ?? (name === 'utf-8' ? undefined : name))
  const decode = known === undefined ? unmarkedDecoder(warn) : decoderOf(known)
  let line = 1
  let held = ''
  for await (const bytes of all) {
    const text = held + decode(bytes, line)
    // No chunk ends between CR and LF, so that readers can count lines chunk by chunk.
    held = text.endsWith('\r') ? '\r' : ''
    const ready = held ? text.slice(0, -1) : text
    line += countLines(ready)
    yield ready
  }
  yield held + decode(undefined, line)
}

function decoderOf(encoding: string): ChunkDecoder {
  if (/^utf-?(8|16[lb]e)$/i.test(encoding))
    return unicodeDecoder(encoding.replace(/-?(?=[18])/, '-'))
  if (!iconv.encodingExists(encoding)) {
    throw new TransferError(`"${String(encoding)}" is not a known encoding.`, ENCODING_ADVICE)
  }
  const decoder = iconv.getDecoder(encoding)
  return (bytes, line) => {
    const text = bytes ? decoder.write(bytes) : (decoder.end() ?? '')
    if (text.includes('\ufffd')) throw notValid(encoding, text, line)
    return text
  }
}

function unicodeDecoder(encoding: string): ChunkDecoder {
  const decoder = new TextDecoder(encoding, { fatal: true })
  return (bytes, line) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined })
    } catch {
      // The chunk may start in the middle of a valid character, which is not the fault that we are
      // locating.
      const text = new TextDecoder(encoding).decode(bytes).replace(/^\ufffd+/, '')
      throw notValid(encoding, text, line)
    }
  }
}

/** UTF-8 or Windows-1252. The first chunk that is not ASCII decides, and the rest must agree. */
function unmarkedDecoder(warn: (message: string) => void): ChunkDecoder {
  let isUnicode: boolean | undefined
  let rest: Buffer = Buffer.alloc(0)
  return (chunk, line) => {
    const joined = chunk ? Buffer.concat([rest, chunk]) : rest
    const bytes = joined.subarray(0, chunk ? wholeCharacters(joined) : undefined)
    rest = joined.subarray(bytes.length)
    if (isAscii(bytes)) return bytes.toString('latin1')
    if (isUnicode !== false && isUtf8(bytes)) {
      isUnicode = true
      return bytes.toString()
    }
    if (isUnicode || isPartlyUtf8(bytes)) throw notValid('UTF-8', bytes.toString(), line)
    const text = iconv.decode(bytes, 'windows-1252')
    const odd = NOT_WESTERN.exec(text)
    if (odd) {
      const badLine = line + countLines(text.slice(0, odd.index))
      throw new TransferError(
        `Line ${badLine} is not UTF-8, and does not look like Windows-1252.`,
        ENCODING_ADVICE,
      )
    }
    if (isUnicode === undefined) warn(legacyWarning(text, line))
    isUnicode = false
    return text
  }
}

/** The length of the bytes without a last UTF-8 character that may continue in the next chunk. */
function wholeCharacters(bytes: Buffer): number {
  for (let position = bytes.length - 1; position >= bytes.length - 3; position--) {
    const byte = bytes[position] ?? 0
    if (byte < 0x80) break
    if (byte >= 0xc0) return position
  }
  return bytes.length
}

/**
 * Whether some line is mostly valid UTF-8. Windows-1252 text seldom is by chance, so the file is
 * then damaged or mixes encodings.
 */
function isPartlyUtf8(bytes: Buffer): boolean {
  const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0
  const isMostlyValid = (line: string) =>
    count(line, /[^\0-\x7f\ufffd]/g) >= Math.max(1, count(line, /\ufffd/g))
  return bytes
    .toString()
    .split(/[\r\n]/)
    .some(isMostlyValid)
}

function legacyWarning(text: string, line: number): string {
  const position = text.search(/[^\0-\x7f]/)
  const before = text.slice(0, position)
  const word = `${/\w*$/.exec(before.slice(-20))?.[0]}${/^.\p{L}{0,20}/u.exec(text.slice(position))?.[0]}`
  return `The file is not UTF-8, so it was read as Windows-1252: line ${line + countLines(before)} has "${word}". If that is wrong, use --encoding.`
}

function notValid(encoding: string, text: string, line: number): TransferError {
  const badLine = line + countLines(text.split('\ufffd', 1)[0] ?? '')
  return new TransferError(
    `Line ${badLine} is not valid ${encoding.toUpperCase()}: the file is damaged, or mixes encodings.`,
    'Save all of it as UTF-8, or name its encoding with --encoding.',
  )
}
