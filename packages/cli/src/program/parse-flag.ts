import { InvalidArgumentError } from 'commander'

/** The parser of a flag that may be repeated. It gathers the values in a list. */
export function collect(value: string, previous: readonly string[] = []): string[] {
  return [...previous, value]
}

/** Makes the parser of a flag that takes a whole number from `min` to `max`. */
export function wholeNumber(
  min: number,
  max: number,
  message = `Give a whole number from ${min} to ${max}.`,
): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text)
    throw new InvalidArgumentError(message)
  }
}

const DURATION_UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000 }

/** The parser of a flag that takes a time, such as `5s`. It gives milliseconds, as a bare number is. */
export function duration(text: string): number {
  const [, amount, unit = 'ms'] = /^(\d+(?:\.\d+)?)(ms|s|m)?$/.exec(text) ?? []
  const milliseconds = Math.round(Number(amount) * (DURATION_UNITS[unit] ?? NaN))
  if (milliseconds >= 1 && milliseconds < 2 ** 31) return milliseconds
  throw new InvalidArgumentError('Give a time above zero, such as 800ms, 5s or 2m.')
}
