import { TransferError } from '../../../transfer-error.js'

const [LF, CR, QUOTE, BACKSLASH] = [10, 13, 34, 92]
const IS_MARK = new Uint8Array(128)
for (const mark of '{}[],:') IS_MARK[mark.charCodeAt(0)] = 1

/** Finds the brackets, commas and colons of JSON that comes in chunks, and counts its lines. */
export class JsonScanner {
  /** The line that the scanner has reached. */
  line = 1
  #inString = false
  #escaped = false

  /**
   * The position of the next mark outside a string, or -1 at the end of the chunk. A line break
   * inside a string counts as a mark too, since it shows that a quote was left open.
   */
  next(chunk: string, from: number): number {
    let inString = this.#inString
    let escaped = this.#escaped
    let position = from
    for (; position < chunk.length; position++) {
      const code = chunk.charCodeAt(position)
      if (code === LF) {
        if (inString) break
        this.line++
      } else if (code === CR && chunk.charCodeAt(position + 1) !== LF) this.line++
      else if (escaped) escaped = false
      else if (code === QUOTE) inString = !inString
      else if (inString) escaped = code === BACKSLASH
      else if (code < 128 && IS_MARK[code] === 1) break
    }
    this.#inString = inString
    this.#escaped = escaped
    return position < chunk.length ? position : -1
  }
}

export function openStringError(line: number): TransferError {
  return new TransferError(
    `A quote is not closed in the row that starts on line ${line}.`,
    'Close it, and write a line break inside a string as \\n.',
  )
}

/** `line` is where an unfinished value starts. Without one, only the array is left open. */
export function incompleteJsonError(line: number | undefined): TransferError {
  return new TransferError(
    line === undefined
      ? 'The JSON array has no closing bracket.'
      : `The JSON that starts on line ${line} is not complete.`,
    'The file may be cut short. If not, close the quote or the bracket.',
  )
}
