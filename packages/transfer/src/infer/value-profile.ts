import { isRecord, isValidGeometry, isValidPosition, own, type JsonValue } from '@es-schema/schema'
import { parseJson } from '../import/input/json/json-record.js'
import { Cell, ErrorCell } from '../import/input/source-record.js'
import { fromExtendedJson, isExtendedJson } from '../import/rows/extended-json.js'
import { isSurelyArray, parsePostgresArray } from '../import/rows/postgres-arrays.js'
import { NumberProfile } from './number-profile.js'
import { TextProfile } from './text-profile.js'

/** An object with more keys, or deeper, is kept as JSON. Its keys are likely data, such as ids. */
const MAX_KEYS = 100
const MAX_DEPTH = 8

type Kind = 'boolean' | 'bytes' | 'decimal' | 'object' | 'point' | 'pointWithAltitude' | 'shape'

/** How many more nested keys the whole file may have profiled, which bounds the memory. */
export interface KeyBudget {
  left: number
}

/** All that matters about the values of one column or key. It does not grow with their number. */
export class ValueProfile {
  /** The rows in which it has a value, and those of them in which that is a list. */
  count = 0
  lists = 0
  longestList = 0
  /** Whether only `Json` can hold it: it has lists in lists, null in a list, or too many keys. */
  isIrregular = false
  isCell = false
  /** The values, and the items of the lists, by their kind. */
  text: TextProfile | undefined
  numbers: NumberProfile | undefined
  readonly kinds = new Set<Kind>()
  objects = 0
  readonly keys = new Map<string, ValueProfile>()
  /** What the cells hold as JSON or as Postgres arrays. Null once one of them is neither. */
  parsed: ValueProfile | null | undefined
  readonly syntaxes = new Set<'json' | 'array' | 'sureArray'>()

  constructor(
    private readonly budget: KeyBudget,
    private readonly depth = 0,
  ) {}

  /** `written` is the same JSON value with its numbers as text, if a double may have rounded one. */
  add(value: unknown, written?: unknown): void {
    const isEmptyCell = value instanceof Cell && value.text === '' && !value.quoted
    if (value === null || isEmptyCell || value instanceof ErrorCell) return
    this.count++
    if (value instanceof Cell) {
      this.isCell = true
      ;(this.text ??= new TextProfile()).add(value.text, true)
      if (this.parsed !== null) this.#addParsed(value.text)
    } else if (Array.isArray(value)) {
      this.lists++
      this.longestList = Math.max(this.longestList, value.length)
      value.forEach((item, at) =>
        this.#addOne(item, Array.isArray(written) ? written[at] : undefined),
      )
    } else this.#addOne(value, written)
  }

  #addOne(value: unknown, written: unknown): void {
    if (typeof value === 'string') (this.text ??= new TextProfile()).add(value, false)
    else if (typeof value === 'boolean') this.kinds.add('boolean')
    else if (typeof value === 'number' || typeof value === 'bigint')
      this.#addNumber(typeof written === 'string' && written.length > 15 ? written : String(value))
    else if (isRecord(value)) this.#addObject(value, written)
    else this.isIrregular = true
  }

  #addNumber(text: string): void {
    ;(this.numbers ??= new NumberProfile()).add(text)
  }

  #addObject(object: Record<string, unknown>, written: unknown): void {
    const plain =
      isExtendedJson(object) || 'coordinates' in object ? fromExtendedJson(object) : object
    if (typeof plain === 'string' && '$numberDecimal' in object && /\d$/.test(plain)) {
      this.kinds.add('decimal')
      return this.#addNumber(plain)
    }
    if (typeof plain === 'string' && '$binary' in object && !plain.includes('-'))
      return void this.kinds.add('bytes')
    if (!isRecord(plain)) return this.#addOne(plain, undefined)
    const kind = geoKind(plain) ?? 'object'
    this.kinds.add(kind)
    if (kind !== 'object' || this.isIrregular) return
    this.objects++
    for (const [key, value] of Object.entries(object)) {
      let profile = this.keys.get(key)
      if (!profile) {
        const isFull =
          this.keys.size === MAX_KEYS || this.depth === MAX_DEPTH || this.budget.left-- <= 0
        if (isFull) return void (this.isIrregular = true)
        this.keys.set(key, (profile = new ValueProfile(this.budget, this.depth + 1)))
      }
      profile.add(value, isRecord(written) ? own(written, key) : undefined)
    }
  }

  #addParsed(text: string): void {
    const json = text === '{}' ? undefined : jsonIn(text)
    const array = json ? undefined : parsePostgresArray(text)
    if (!json && (!array || array.includes(null))) return void (this.parsed = null)
    this.syntaxes.add(json ? 'json' : isSurelyArray(text) ? 'sureArray' : 'array')
    this.parsed ??= new ValueProfile(this.budget, this.depth)
    this.parsed.isCell = !json
    this.parsed.add(json ?? array)
  }
}

function jsonIn(text: string): unknown {
  try {
    return /^[[{]/.test(text) ? parseJson(text) : undefined
  } catch {
    return undefined
  }
}

function geoKind(object: Record<string, unknown>): Kind | undefined {
  const { lat, lon, type, coordinates } = object
  if ((lat === undefined && type === undefined) || Object.keys(object).length !== 2)
    return undefined
  if (isValidPosition([lon, lat] as JsonValue)) return 'point'
  if (!isValidGeometry(object as JsonValue)) return undefined
  if (type !== 'Point') return 'shape'
  return Array.isArray(coordinates) && coordinates.length === 2 ? 'point' : 'pointWithAltitude'
}
