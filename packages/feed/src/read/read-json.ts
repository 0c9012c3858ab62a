/** A number in JSON with so many digits that a `number` may not hold it. */
export class LongNumber {
  constructor(readonly text: string) {}
}

const MAY_HAVE_LONG_NUMBER = /\d[\d.]{15}|\de[+-]?\d{3}/i
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gis
/** A key that only we make: an object from the database that had it would be read as a number. */
const MARK = `long-number-${Math.random().toString(36).slice(2)}`

/** `JSON.parse`, but long numbers keep their digits. */
export function readJson(text: string): unknown {
  if (!MAY_HAVE_LONG_NUMBER.test(text)) return JSON.parse(text)
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') || !MAY_HAVE_LONG_NUMBER.test(token) ? token : `{"${MARK}":"${token}"}`,
  )
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === 'object' && value !== null && MARK in value
      ? new LongNumber(String(Reflect.get(value, MARK)))
      : value,
  )
}
