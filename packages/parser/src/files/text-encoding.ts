import { isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'
import type Iconv from 'iconv-lite'

export interface TextEncoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be'
  /** The text starts with a byte-order mark. */
  readonly bom: boolean
}

export class TextDecodeError extends Error {
  override readonly name = 'TextDecodeError'
}

const MARKS: readonly [TextEncoding['name'], string][] = [
  ['utf-8', 'efbbbf'],
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
]

/** From the byte-order mark, or else from where the zero bytes of ASCII characters fall. */
export function detectEncoding(head: Uint8Array): TextEncoding {
  const start = Buffer.from(head.subarray(0, 4)).toString('hex')
  const marked = MARKS.find(([, mark]) => start.startsWith(mark))
  if (marked) return { name: marked[0], bom: true }
  if (/^(?!00)..000000/.test(start)) return { name: 'utf-32le', bom: false }
  if (/^000000(?!00)/.test(start)) return { name: 'utf-32be', bom: false }
  const sample = head.subarray(0, 1024)
  const zerosAt = (parity: number) =>
    sample.filter((byte, position) => byte === 0 && position % 2 === parity)
  const [even, odd] = [zerosAt(0).length, zerosAt(1).length]
  if (Math.abs(even - odd) * 8 <= sample.length) return { name: 'utf-8', bom: false }
  return { name: odd > even ? 'utf-16le' : 'utf-16be', bom: false }
}

/** Decodes Unicode text, less its byte-order mark. A legacy code page is refused, not guessed. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: TextEncoding } {
  const encoding = detectEncoding(bytes)
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const isPlain = encoding.name === 'utf-8'
  const decoded = isPlain ? buffer.toString() : iconv().decode(buffer, encoding.name)
  const text = decoded.replace(/^\ufeff/, '')
  if (isPlain ? isUtf8(buffer) : encodeText(text, encoding).equals(buffer))
    return { text, encoding }
  // The first replacement character marks the bad line. Truncated text has none, so that gives its
  // last line.
  const [readable = ''] = text.split('\ufffd', 1)
  const line = readable.split(/\r\n?|\n/).length
  throw new TextDecodeError(
    `Line ${line} is not valid ${encoding.name.toUpperCase()}. Save the file as UTF-8.`,
  )
}

export function encodeText(text: string, { name, bom }: TextEncoding): Buffer {
  const marked = bom ? `\ufeff${text}` : text
  return name === 'utf-8' ? Buffer.from(marked) : iconv().encode(marked, name, { addBOM: false })
}

/** Loaded on demand, since nearly every file is UTF-8. */
function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite') as typeof Iconv
}
