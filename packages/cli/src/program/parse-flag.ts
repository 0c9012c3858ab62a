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
