import { countLines } from '../count-lines.js'
import { checkRowSize, type SourceRecord } from '../source-record.js'
import { jsonRecord } from './json-record.js'
import { incompleteJsonError, JsonScanner, openStringError } from './json-scanner.js'

/** The elements of a JSON array, or objects that follow one another over several lines each. */
export async function* jsonValues(
  chunks: AsyncIterable<string>,
  maxRowSize: number,
): AsyncGenerator<SourceRecord[]> {
  const splitter = new ValueSplitter(new JsonScanner(), maxRowSize)
  for await (const chunk of chunks) {
    const records: SourceRecord[] = []
    for (let from = 0; from !== -1;) from = splitter.split(chunk, from, records)
    yield records
  }
  splitter.end()
}

/** Finds only where each value ends. Parsing them one by one keeps each row's text and line. */
export class ValueSplitter {
  #depth = 0
  /** The text since the last value. Looking into it for each chunk would take quadratic time. */
  #pending = ''

  constructor(
    private readonly scanner: JsonScanner,
    private readonly maxRowSize: number,
    private inArray = false,
  ) {}

  /** Adds the rows to `records`. Gives the position after the array's end, or -1 at the chunk's. */
  split(chunk: string, start: number, records: SourceRecord[]): number {
    let from = start
    for (
      let at = this.scanner.next(chunk, from);
      at !== -1;
      at = this.scanner.next(chunk, at + 1)
    ) {
      const mark = chunk.charAt(at)
      const boundary = this.#step(mark)
      if (!boundary) continue
      this.#pending += chunk.slice(from, boundary === 'value' ? at + 1 : at)
      from = at + 1
      const [raw, line] = [this.#pending.trim(), this.#startLine()]
      if (boundary === 'open string') throw openStringError(line)
      checkRowSize(raw.length, line, this.maxRowSize)
      if (raw !== '') records.push(jsonRecord(line, raw.replace(/[\r\n]\s*/g, ' ')))
      this.#pending = ''
      if (boundary === 'gap' && mark === ']') return from
    }
    this.#pending += chunk.slice(from)
    checkRowSize(this.#pending.length, () => this.#startLine(), this.maxRowSize)
    return -1
  }

  end(): void {
    if (this.#pending.trim() !== '') throw incompleteJsonError(this.#startLine())
    if (this.inArray) throw incompleteJsonError(undefined)
  }

  /** Says whether the mark ends a value or stands between values. */
  #step(mark: string): 'value' | 'gap' | 'open string' | undefined {
    if (mark === '\n') return 'open string'
    if (this.#depth > 0) {
      if (mark === '{' || mark === '[') this.#depth++
      else if ((mark === '}' || mark === ']') && --this.#depth === 0) return 'value'
    } else if (mark === ',') return 'gap'
    else if (mark === (this.inArray ? ']' : '[')) {
      this.inArray = !this.inArray
      return 'gap'
    } else if (mark === '{' || mark === '[') this.#depth++
    return undefined
  }

  #startLine(): number {
    return this.scanner.line - countLines(this.#pending.trimStart())
  }
}
