import { TransferError } from '../../transfer-error.js'

const SAVE_IT = 'Save its rows as CSV or JSON.'
const SQL =
  /^(?:--.*\r?\n|\s)*(?:SET \w+ ?=|CREATE TABLE |INSERT INTO |COPY .* FROM stdin|PRAGMA |\/\*M?!|\\restrict )/

/** By how the text starts: what it is, and what to do. Some line of each could pass for a header. */
const OTHER_TEXTS: readonly (readonly [RegExp, string, string])[] = [
  [
    SQL,
    'a dump in SQL',
    'Export the table as CSV, in Postgres with COPY name TO STDOUT (FORMAT csv, HEADER).',
  ],
  [/^\s*<(?:\?xml|!doctype|html|table)\b/i, 'XML or HTML', SAVE_IT],
  [/^HTTP\/[\d.]+ \d{3}\b/, 'a response with its HTTP headers', "Save it without curl's -i."],
  [/^SQLite format 3\0/, 'an SQLite database', SAVE_IT],
  [/^%PDF-/, 'a PDF document', SAVE_IT],
  [/^[^]{200,256}\0ustar/, 'a tar archive', 'Unpack it.'],
]

export function refuseOtherText(head: string): void {
  const other = OTHER_TEXTS.find(([start]) => start.test(head))
  if (other) throw new TransferError(`The file is ${other[1]}.`, other[2])
}
