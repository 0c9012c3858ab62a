// An argument can keep values where `Object.keys` does not look: in the getters of its class, on a
// prototype, or in properties that are not enumerable. TypeScript accepts all of those as the
// argument's type, so ignoring them would drop a condition or a value without a word.

const NONE: readonly string[] = []

/** The names under which the object has a value that `Object.keys` misses. Methods are not values. */
export function hiddenKeys(object: object): readonly string[] {
  const visible = Object.keys(object)
  const isLiteral = Object.getPrototypeOf(object) === Object.prototype
  if (isLiteral && Object.getOwnPropertyNames(object).length === visible.length) return NONE
  const seen = new Set(visible)
  const hidden: string[] = []
  for (let holder: object | undefined = object; holder; holder = parentOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (!seen.has(name) && holdsValue(holder, name)) hidden.push(name)
      seen.add(name)
    }
  }
  return hidden
}

/** The object itself or, if it hides some of the wanted keys, a copy in which they are plain keys. */
export function withHiddenKeys(
  object: Record<string, unknown>,
  isWanted: (name: string) => boolean = () => true,
): Record<string, unknown> {
  const hidden = hiddenKeys(object)
  if (hidden.length === 0) return object
  const values = hidden.filter(isWanted).map((name) => [name, object[name]] as const)
  return { ...object, ...Object.fromEntries(values) }
}

/** One value, hidden or not. What every object inherits, such as `constructor`, is no value. */
export function propertyOf(object: Readonly<Record<string, unknown>>, name: string): unknown {
  if (Object.hasOwn(object, name)) return object[name]
  for (let holder = parentOf(object); holder; holder = parentOf(holder))
    if (Object.hasOwn(holder, name)) return holdsValue(holder, name) ? object[name] : undefined
  return undefined
}

function holdsValue(holder: object, name: string): boolean {
  const property = Object.getOwnPropertyDescriptor(holder, name) ?? {}
  return 'value' in property ? typeof property.value !== 'function' : property.get !== undefined
}

/** The prototype, unless it is `Object.prototype`: ours, or that of another realm, as under Jest. */
function parentOf(object: object): object | undefined {
  const parent = Object.getPrototypeOf(object) as object | null
  if (parent === null || parent === Object.prototype) return undefined
  const isRoot = Object.getPrototypeOf(parent) === null && Object.hasOwn(parent, 'isPrototypeOf')
  return isRoot ? undefined : parent
}
