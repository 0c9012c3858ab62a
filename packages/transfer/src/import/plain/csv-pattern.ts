import type { ResolvedField } from '@es-schema/schema'
import { POINT_NUMBER } from '../rows/read-number.js'
import type { RowPlan } from '../rows/row-plan.js'
import { escapePattern, plainTextPattern, unanchored, type PlainRows } from './plain-rows.js'

// No cell may have a backslash, which could be a sign of Postgres's COPY text.
const QUOTED_TEXT = String.raw`[^"\\]*(?:""[^"\\]*)*`
const NOT_NULL = String.raw`(?!\s*NULL)`

/** For lines that are one whole row of a table, with regular quotes and any plain values. */
export function csvPattern({ columns, slots }: RowPlan, delimiter: string, rows: PlainRows) {
  const gap = escapePattern(delimiter)
  // A number or a time could run over any other delimiter.
  if (!',;\t|'.includes(delimiter)) return undefined

  /** A cell must match in one way only, or a line that fails would be tried in every combination. */
  function cellPattern(field: ResolvedField | undefined): string {
    const hasShown = field !== undefined && rows.hasShown(field)
    if (!field || field.arity === 'list')
      return hasShown ? `(?:"\\[""${QUOTED_TEXT}"|""|)` : '(?:""|)'
    const [bare, quoted] = [`[^"\\\\${gap}]*`, QUOTED_TEXT].map((anyText) => {
      const text = plainTextPattern(field, NOT_NULL + anyText) ?? ''
      // An optional group never matches empty text, so the `?` adds no second way.
      return `(?:${text}${hasShown ? `|${unanchored(POINT_NUMBER)}` : ''})?`
    })
    return `(?:"${quoted}"|${bare})`
  }

  const fields = columns.map((_, at) => slots.find(({ whole }) => whole?.position === at)?.field)
  // A row of empty cells does not count as a row.
  return `(?![\\s"${gap}]*$)${fields.map(cellPattern).join(gap)}`
}
