import type { ResolvedField } from '@es-schema/schema'
import type { ImportOptions } from '../import-options.js'
import { BadValue } from './bad-value.js'

const BRACES = /^(?:\[-?\d+:-?\d+\]=)?\{(.*)\}$/s
const ITEM = /\s*(?:"([^"\\]*(?:\\.[^"\\]*)*)"\s*|([^"\\{},]+))(,|$)/sy

/** The items of an array as Postgres writes it, such as `{a,"b c",NULL}`. Undefined for other text. */
export function parsePostgresArray(text: string): (string | null)[] | undefined {
  const inner = BRACES.exec(text)?.[1]
  if (inner === undefined) return undefined
  const items: (string | null)[] = []
  if (inner === '') return items
  ITEM.lastIndex = 0
  for (let match = ITEM.exec(inner); match; match = ITEM.exec(inner)) {
    const [, quoted, bare = '', comma] = match
    items.push(quoted?.replace(/\\(.)/gs, '$1') ?? (bare.trim() === 'NULL' ? null : bare.trim()))
    if (!comma) return items
  }
  return undefined
}

/** Whether the text could hardly be anything but an array, as `{a}` could. */
export function isSurelyArray(text: string): boolean {
  return /^\{\}$|^\{"|,/.test(text)
}

/**
 * Decides whether `{a}` in a list of text is an array of one, or text with braces. It is an array if
 * its whole column is written so, and something in the file is as only Postgres writes it.
 */
export class PostgresArrays {
  /** Set during the first pass. */
  isPostgres = false
  /** The first such cell of each field. */
  readonly #braced = new Map<ResolvedField, { column: string; text: string }>()
  readonly #hasOtherText = new Set<ResolvedField>()

  constructor(private readonly options: ImportOptions) {}

  /** The items of a cell, if it is an array. In the first pass that is provisional. */
  itemsOf(
    text: string,
    field: ResolvedField,
    { column, isDetected }: { readonly column: string; readonly isDetected: boolean },
  ): string[] | undefined {
    const { dialect, listSeparator } = this.options
    const isNamed = dialect?.startsWith('postgres') === true
    if (!isNamed && (dialect || listSeparator === 'none')) return undefined
    const items = parsePostgresArray(text)
    const isGrid = !items && /^\{\{.*\}\}$/s.test(text) && (isNamed || text.includes('},{'))
    if (!items && !isGrid) return void this.#hasOtherText.add(field)
    const isText = field.traits.kind === 'text' || field.traits.kind === 'completion'
    this.isPostgres ||= !isText || isSurelyArray(text)
    if (isText && !isNamed) {
      if (!this.#braced.has(field)) this.#braced.set(field, { column, text })
      if (isDetected && !this.#holdsArrays(field)) return undefined
    }
    if (!items) throw new BadValue('The array has several dimensions, and a list has one.')
    if (items.every((item) => item !== null)) return items
    throw new BadValue('The array holds NULL, and a list cannot. Remove it, as with array_remove.')
  }

  /** The first cell of each column whose braces stay text. */
  keptBraces(): { column: string; text: string }[] {
    return [...this.#braced].filter(([field]) => !this.#holdsArrays(field)).map(([, cell]) => cell)
  }

  /** Whether a part of the file, such as its rejected rows, may need `--dialect` to be read alike. */
  get needsFlag(): boolean {
    return this.#braced.size > 0 && this.keptBraces().length === 0
  }

  #holdsArrays(field: ResolvedField): boolean {
    return this.isPostgres && !this.#hasOtherText.has(field)
  }
}
