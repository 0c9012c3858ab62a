import { withHiddenKeys } from './hidden-keys.js'
import { childPath, expected, unknownName } from './invalid.js'

/** An object of keys and values, as opposed to a list, a Date, a Map, a Promise or bytes. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/**
 * An object whose keys can be walked: its getters and inherited values become plain keys. Where
 * `isKnown` is given only those are read, since a class may have getters of its own beside them.
 */
export function expectObject(
  value: unknown,
  path: string,
  isKnown?: (name: string) => boolean,
): Record<string, unknown> {
  if (!isPlainObject(value)) throw expected(path, 'an object', value)
  return withHiddenKeys(value, isKnown)
}

/** An object with no keys but `known`. */
export function expectKeys<Key extends string>(
  value: unknown,
  path: string,
  known: readonly Key[],
  what = 'argument',
): Partial<Record<Key, unknown>> {
  const object = expectObject(value, path, (name) => known.includes(name as Key))
  for (const key of Object.keys(object)) {
    if (!known.includes(key as Key)) throw unknownName(childPath(path, key), key, what, known)
  }
  return object as Partial<Record<Key, unknown>>
}

export function expectList(value: unknown, path: string): readonly unknown[] {
  if (!Array.isArray(value)) throw expected(path, 'a list', value)
  return value
}

export function expectString(value: unknown, path: string): string {
  if (typeof value !== 'string') throw expected(path, 'a string', value)
  return value
}

export function expectBoolean(value: unknown, path: string): boolean {
  if (typeof value !== 'boolean') throw expected(path, 'true or false', value)
  return value
}

export function expectNumber(value: unknown, path: string): number {
  if (typeof value !== 'number' || !Number.isFinite(value))
    throw expected(path, 'a finite number', value)
  return value
}

export function expectInteger(
  value: unknown,
  path: string,
  min = Number.MIN_SAFE_INTEGER,
  max = Number.MAX_SAFE_INTEGER,
): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max)
    return value
  const from = min === Number.MIN_SAFE_INTEGER ? '' : ` from ${min}`
  const to = max === Number.MAX_SAFE_INTEGER ? '' : ` up to ${max}`
  throw expected(path, `a whole number${from}${to}`, value)
}

export function expectOneOf<const Choice extends string | boolean>(
  value: unknown,
  path: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === value)
  if (choice !== undefined) return choice
  if (typeof value === 'string') throw unknownName(path, value, 'value', choices.map(String))
  throw expected(path, `one of ${choices.map((each) => JSON.stringify(each)).join(', ')}`, value)
}

/** `optional(args.take, 'take', expectInteger)` checks a value only when there is one. */
export function optional<T>(
  value: unknown,
  path: string,
  expect: (value: unknown, path: string) => T,
): T | undefined {
  return value === undefined ? undefined : expect(value, path)
}

/** The arguments of a call, once their keys are checked. */
export type Arguments<Keys extends readonly string[]> = Readonly<
  Partial<Record<Keys[number], unknown>>
>
