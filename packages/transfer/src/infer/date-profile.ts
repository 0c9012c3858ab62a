import { isEsError } from '@es-schema/core'
import { parseSchema } from '@es-schema/parser'
import { resolveModel, type ResolvedField } from '@es-schema/schema'
import { BadValue } from '../import/rows/bad-value.js'
import { Conventions } from '../import/rows/conventions.js'
import { readDate } from '../import/rows/read-date.js'
import type { ValueShape } from './field-shape.js'

/** A day, a month and a year of four digits. Import would also take `2024` or `2024-03` for a date. */
const WHOLE_DATE =
  /^\d{4}-\d\d-\d\d|^(?=.*\b(?:1\d|2[01])\d\d\b)(?=.*\d[^\d]+\d).*(?:\p{L}|\d\D+\d+\D+\d)/u
const NUMBER_FIRST = /^\d\d?\D+\d\d?\D/

let dateField: ResolvedField | undefined

/** Whether all texts of a column are dates. It asks the reader that import uses. */
export class DateProfile {
  #orders = (['dmy', 'mdy'] as const).map((dateOrder) => {
    const conventions = new Conventions({ dateOrder, maxRowSize: 1 })
    conventions.finishDetection()
    return conventions
  })
  #dependsOnOrder = false

  add(text: string): void {
    if (this.#orders.length === 0) return
    if (text.length > 100 || !WHOLE_DATE.test(text)) return void (this.#orders = [])
    const tried = NUMBER_FIRST.test(text) ? this.#orders : this.#orders.slice(0, 1)
    const times = tried.map((conventions) => timeOf(text, conventions))
    if (times.includes(undefined))
      this.#orders = tried.filter((_, position) => times[position] !== undefined)
    else this.#dependsOnOrder ||= times.length === 2 && times[0] !== times[1]
  }

  /** Undefined if some text is no date. Text, if reading them as dates would guess or lose digits. */
  shape(): ValueShape | undefined {
    const [first, second] = this.#orders
    if (!first) return undefined
    const doubt =
      second && this.#dependsOnOrder
        ? 'Dates, but the day or the month could be first. For a DateTime, import with --date-order.'
        : first.cut.times > 0 &&
          'Times, kept as text since a DateTime would cut them to milliseconds.'
    return doubt ? { type: 'Keyword', comments: [doubt] } : { type: 'DateTime' }
  }
}

function timeOf(text: string, conventions: Conventions): number | undefined {
  try {
    return readDate(text, (dateField ??= anyDateField()), conventions).getTime()
  } catch (error) {
    if (error instanceof BadValue || isEsError(error, 'VALIDATION')) return undefined
    throw error
  }
}

function anyDateField(): ResolvedField {
  const { schema } = parseSchema('model Probe { id Int @id  day DateTime }')
  const field = schema?.models[0] && resolveModel(schema, schema.models[0]).fieldsByName.get('day')
  if (!field) throw new TypeError('The probe for dates has no field.')
  return field
}
