export type Defined<T> = { [K in keyof T]?: Exclude<T[K], undefined> }

/** Drops the keys without a value: in a `Schema`, a key that does not apply is absent. */
export function defined<T extends object>(values: T): Defined<T> {
  const kept: Defined<T> = {}
  for (const key in values) {
    const value = values[key]
    if (isDefined(value)) kept[key] = value
  }
  return kept
}

export function isDefined<T>(value: T): value is Exclude<T, undefined> {
  return value !== undefined
}
