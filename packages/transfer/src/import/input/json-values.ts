import { TransferError } from '../../transfer-error.js'
import { countLines } from './count-lines.js'
import { jsonRecord } from './json-record.js'
import { checkRowSize, type SourceRecord } from './source-record.js'

/** The elements of a JSON array, or objects that follow one another over several lines each. */
export async function* jsonValues(
  chunks: AsyncIterable<string>,
  maxRowSize: number,
): AsyncGenerator<SourceRecord[]> {
  const splitter = new ValueSplitter(maxRowSize)
  for await (const chunk of chunks) yield splitter.split(chunk)
  splitter.end()
}

/** Finds only where each value ends. Parsing them one by one keeps each row's text and line. */
class ValueSplitter {
  #inArray = false
  #inString = false
  #escaped = false
  #depth = 0
  /** The text since the last value, and the line on which that text starts. */
  #pending = ''
  #line = 1

  constructor(private readonly maxRowSize: number) {}

  split(chunk: string): SourceRecord[] {
    const records: SourceRecord[] = []
    let from = 0
    for (let position = 0; position < chunk.length; position++) {
      const boundary = this.#step(chunk.charAt(position))
      if (!boundary) continue
      this.#pending += chunk.slice(from, boundary === 'value' ? position + 1 : position)
      from = position + 1
      if (boundary === 'open string') this.#failInString()
      const raw = this.#pending.trim()
      checkRowSize(raw.length, this.#startLine(), this.maxRowSize)
      if (raw !== '') records.push(jsonRecord(this.#startLine(), raw.replace(/[\r\n]\s*/g, ' ')))
      this.#line += countLines(this.#pending)
      this.#pending = ''
    }
    this.#pending += chunk.slice(from)
    checkRowSize(this.#pending.length, this.#startLine(), this.maxRowSize)
    return records
  }

  end(): void {
    const hasRest = this.#pending.trim() !== ''
    if (!hasRest && !this.#inArray) return
    throw new TransferError(
      hasRest
        ? `The JSON that starts on line ${this.#startLine()} is not complete.`
        : 'The JSON array has no closing bracket.',
      'The file may be cut short. If not, close the quote or the bracket.',
    )
  }

  /** Says whether the character ends a value or stands between values. */
  #step(character: string): 'value' | 'gap' | 'open string' | undefined {
    if (this.#inString) {
      if (character === '\n') return 'open string'
      this.#inString = this.#escaped || character !== '"'
      this.#escaped = !this.#escaped && character === '\\'
    } else if (character === '"') this.#inString = true
    else if (this.#depth > 0) {
      if (character === '{' || character === '[') this.#depth++
      else if ((character === '}' || character === ']') && --this.#depth === 0) return 'value'
    } else if (character === ',') return 'gap'
    else if (character === (this.#inArray ? ']' : '[')) {
      this.#inArray = !this.#inArray
      return 'gap'
    } else if (character === '{' || character === '[') this.#depth++
    return undefined
  }

  #failInString(): never {
    throw new TransferError(
      `A quote is not closed in the row that starts on line ${this.#startLine()}.`,
      'Close it, and write a line break inside a string as \\n.',
    )
  }

  #startLine(): number {
    return this.#line + countLines(/^\s*/.exec(this.#pending)?.[0] ?? '')
  }
}
