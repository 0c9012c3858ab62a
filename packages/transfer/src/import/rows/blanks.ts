import type { ResolvedField } from '@es-schema/schema'
import { DATABASE_NULL } from '../../cell-text.js'
import { Cell } from '../input/source-record.js'
import { enumValue } from './enum-value.js'
import { matchOf } from './match-field.js'
import { holdsText } from './read-scalar.js'
import type { Input } from './row-plan.js'

/** Words for a missing value. They count as such only in a field that does not hold text. */
export const NO_VALUE = /^\s*(?:(?:null|none|nil|#?n\/?a|nan|\\N|-)\s*)?$/i

/** Tells which cells and JSON values stand for no value. That depends on their field. */
export class Blanks {
  /** The text columns in which a database's word for null stayed text. */
  readonly keptNulls = new Map<string, string>()

  /** `words` are those of `--null`. */
  constructor(private readonly words: readonly string[] | undefined) {}

  isBlank(field: ResolvedField, column: string, value: unknown): boolean {
    const isCell = value instanceof Cell
    if (!isCell && field.traits.kind === 'json' && field.arity !== 'list') return false
    const text = isCell ? value.text : value
    if (typeof text !== 'string') return text === null
    const isBare = isCell && !value.quoted
    if (isBare && (text === '' || this.words?.includes(text))) return true
    if (holdsText(field) || field.traits.kind === 'bytes') {
      if (isBare && text.length <= 4 && DATABASE_NULL.test(text)) this.keptNulls.set(column, text)
      return text === '' && field.arity === 'list'
    }
    if (field.traits.kind === 'json') return text === ''
    return NO_VALUE.test(text) && !(field.enum && enumValue(field.enum, text))
  }

  /** The same for a dotted column, which fills a part of the field. */
  isBlankPart(field: ResolvedField, part: Input, value: unknown): boolean {
    const match = field.embedded && matchOf(field.embedded, part.name)
    if (match?.rest !== undefined)
      return this.isBlankPart(match.field, { ...part, name: match.rest }, value)
    return this.isBlank(match?.field ?? field, part.column, value)
  }
}
