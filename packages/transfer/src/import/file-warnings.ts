import { describeValue } from '@es-schema/core'
import { formatCount } from '@es-schema/schema'
import type { CheckedFile } from './check-file.js'

/** What the user should know about how the file was read. Call it before the second pass. */
export function fileWarnings({ reader, rows, escape }: CheckedFile): string[] {
  const { cut, arrays } = reader.conventions
  const leftOut = [...reader.leftOut].map((column) => JSON.stringify(column))
  const keptNulls = [...reader.blanks.keptNulls].filter(([, word]) => !escape || word !== '\\N')
  return [
    rows === 0 && 'The file has no rows.',
    leftOut.length > 0 && `These columns match no field, and were left out: ${leftOut.join(', ')}.`,
    escape &&
      `Line ${escape.line} has ${escape.text}, which stays as it is written. If the file is Postgres's COPY text, use --dialect postgres-text to read its escapes and its nulls.`,
    ...keptNulls.map(
      ([column, word]) =>
        `Column ${JSON.stringify(column)} has ${word}, which stays text. If it means no value, use --null '${word}'.`,
    ),
    ...arrays
      .keptBraces()
      .map(
        ({ column, text }) =>
          `Column ${JSON.stringify(column)} has ${describeValue(text)}, which stays text with its braces. If it is an array, use --dialect postgres.`,
      ),
    cut.times > 0 &&
      `A DateTime holds milliseconds, so the microseconds and finer digits of ${formatCount(cut.times, 'value')} were cut.`,
    cut.altitudes > 0 &&
      `A GeoPoint has no altitude, so that of ${formatCount(cut.altitudes, 'value')} was cut. A GeoShape would keep it.`,
  ].filter((warning) => typeof warning === 'string')
}
