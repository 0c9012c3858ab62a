import { closestName } from '@es-schema/schema'
import { words } from '../vocabulary/words.js'

const WITH_STRICT_FORM = words(`
  date_optional_time date date_hour date_hour_minute date_hour_minute_second
  date_hour_minute_second_fraction date_hour_minute_second_millis date_time date_time_no_millis hour
  hour_minute hour_minute_second hour_minute_second_fraction hour_minute_second_millis ordinal_date
  ordinal_date_time ordinal_date_time_no_millis time time_no_millis t_time t_time_no_millis week_date
  week_date_time week_date_time_no_millis weekyear weekyear_week weekyear_week_day year year_month
  year_month_day basic_week_date basic_week_date_time basic_week_date_time_no_millis`)

const NAMED_FORMATS = new Set([
  ...WITH_STRICT_FORM.flatMap((name) => [name, `strict_${name}`]),
  ...words(`
  epoch_millis epoch_second epoch_micros iso8601 rfc3339_lenient strict_date_optional_time_nanos
  basic_date basic_date_time basic_date_time_no_millis basic_ordinal_date basic_ordinal_date_time
  basic_ordinal_date_time_no_millis basic_time basic_time_no_millis basic_t_time
  basic_t_time_no_millis`),
])

/** Java gives no meaning to these in a pattern, and refuses them outside quotes. */
const RESERVED = /[bCfIiJjloPRrTtU#{}]/

/** What is wrong with a `format`, which is named formats or Java patterns joined by `||`. */
export function dateFormatProblem(format: string): string | undefined {
  for (const part of format.split('||').filter((name) => !NAMED_FORMATS.has(name))) {
    if (part.trim() === '') return 'Remove the empty format beside "||".'
    const unquoted = part.replace(/'[^']*'/g, '')
    if (unquoted.includes("'")) return "A ' in it is not closed."
    const reserved = RESERVED.exec(unquoted)?.[0]
    if (reserved === undefined) continue
    const closest = closestName(part, NAMED_FORMATS)
    if (closest) return `Did you mean "${closest}"?`
    return `"${reserved}" is not a pattern letter. Put literal text in single quotes, as in yyyy-MM-dd'T'HH:mm.`
  }
  return undefined
}
