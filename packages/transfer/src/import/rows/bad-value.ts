import { describeValue } from '@es-schema/core'

/** Why a value cannot be read, as a whole sentence. Its row is rejected, and the import goes on. */
export class BadValue extends Error {}

/** `wanted` completes "Expected …". */
export function unexpectedValue(wanted: string, value: unknown, advice?: string): BadValue {
  const shown = typeof value === 'bigint' ? String(value) : describeValue(value)
  return new BadValue(`Expected ${wanted}, but got ${shown}.${advice ? ` ${advice}` : ''}`)
}

/** A validation error's sentence, without the path of the argument. */
export function reasonOf({ message }: Error): string {
  return message.replace(/^Invalid (?:`.*?`|arguments): /, '')
}
