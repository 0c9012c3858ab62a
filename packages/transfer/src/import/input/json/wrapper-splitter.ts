import { describeValue } from '@es-schema/core'
import { TransferError } from '../../../transfer-error.js'
import { checkRowSize, type SourceRecord } from '../source-record.js'
import { incompleteJsonError, JsonScanner, openStringError } from './json-scanner.js'
import { ValueSplitter } from './json-values.js'

/** An outermost object, without the rows that were taken from it. */
export interface Wrapper {
  readonly line: number
  readonly text: string
  /** Whether it had the list of rows, even an empty one. */
  readonly hasList: boolean
}

interface SplitOptions {
  /** The keys that lead to the list of rows. Lists on the way are passed through. */
  readonly path: readonly string[] | undefined
  /** How many items of each other list stay in the wrapper's text. */
  readonly itemsKept: number
  readonly maxRowSize: number
}

/** An object with the key that is being read, or a list with the number of items that have ended. */
type OpenBracket = { key: string } | { items: number }

/**
 * Takes rows out of objects such as `{"total":2,"orders":[…]}`, which may be too large to parse
 * whole. The objects follow one another, or stand in an array.
 */
export class WrapperSplitter {
  readonly #scanner = new JsonScanner()
  readonly #open: OpenBracket[] = []
  #rows: ValueSplitter | undefined
  #wrapper = { line: 1, text: '', hasList: false }
  /** The text since the last mark. */
  #token = ''
  /** While items of a list are passed over: how many brackets are open, that of the list included. */
  #skipDepth = 0
  #outerArrays = 0

  constructor(private readonly options: SplitOptions) {}

  /** Whether an object has begun and not ended. */
  get isInside(): boolean {
    return this.#open.length > 0
  }

  *split(chunk: string): Generator<SourceRecord[] | Wrapper> {
    let from = 0
    while (from !== -1) {
      if (this.#rows) {
        const records: SourceRecord[] = []
        from = this.#rows.split(chunk, from, records)
        if (from !== -1) this.#rows = undefined
        yield records
        continue
      }
      const at = this.#scanner.next(chunk, from)
      if (this.#skipDepth === 0) this.#token += chunk.slice(from, at === -1 ? undefined : at)
      const { line, text } = this.#wrapper
      checkRowSize(text.length + this.#token.length, line, this.options.maxRowSize)
      from = at === -1 ? at : at + 1
      if (at !== -1 && this.#step(chunk.charAt(at))) yield this.#wrapper
    }
  }

  end(): void {
    this.#rows?.end()
    if (this.isInside) throw incompleteJsonError(this.#wrapper.line)
    if (this.#outerArrays > 0) throw incompleteJsonError(undefined)
    this.#stepOutside(',', this.#token)
  }

  /** Says whether the mark ends a wrapper. */
  #step(mark: string): boolean {
    if (mark === '\n') throw openStringError(this.#scanner.line)
    const [opens, closes] = [mark === '{' || mark === '[', mark === '}' || mark === ']']
    if (this.#skipDepth > 0) {
      this.#skipDepth += Number(opens) - Number(closes)
      if (this.#skipDepth > 0) return false
    }
    const token = this.#token.trim()
    this.#token = ''
    const inner = this.#open.at(-1)
    if (!inner) return this.#stepOutside(mark, token)
    const isCut = mark === ',' && 'items' in inner && this.#endsKeptItems(inner)
    this.#wrapper.text += isCut ? token : token + mark
    if (isCut) this.#skipDepth = 1
    else if (mark === ':' && 'key' in inner) inner.key = keyOf(token)
    else if (mark === '[' && this.#keysLeft() === 0) {
      this.#rows = new ValueSplitter(this.#scanner, this.options.maxRowSize, true)
      this.#wrapper.text += ']'
      this.#wrapper.hasList = true
    } else if (opens) this.#open.push(mark === '{' ? { key: '' } : { items: 0 })
    else if (closes) this.#open.pop()
    if (this.#open.length > 1000) throw notJson(this.#scanner.line, 'more than 1,000 levels')
    return !this.isInside
  }

  #stepOutside(mark: string, token: string): false {
    const stray = token.trim() || (mark === '}' || mark === ':' ? mark : '')
    if (stray) throw notJson(this.#scanner.line, `${describeValue(stray)} outside any object`)
    if (mark === '[' || mark === ']') this.#outerArrays += mark === '[' ? 1 : -1
    if (mark !== '{') return false
    this.#wrapper = { line: this.#scanner.line, text: mark, hasList: false }
    this.#open.push({ key: '' })
    return false
  }

  #endsKeptItems(list: { items: number }): boolean {
    return ++list.items >= this.options.itemsKept && this.#keysLeft() === undefined
  }

  /** How many keys lead from here to the rows. Undefined off their path. */
  #keysLeft(): number | undefined {
    const { path } = this.options
    let depth = 0
    for (const bracket of this.#open)
      if ('key' in bracket && bracket.key !== path?.[depth++]) return undefined
    return path && path.length - depth
  }
}

/** A key that is not valid is reported when the wrapper is parsed. */
function keyOf(token: string): string {
  try {
    return token.includes('\\') ? String(JSON.parse(token)) : token.slice(1, -1)
  } catch {
    return token
  }
}

function notJson(line: number, what: string): TransferError {
  return new TransferError(`The JSON has ${what}, on or above line ${line}.`, 'Correct the file.')
}
