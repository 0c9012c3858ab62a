// What the docs say of filters and orders, in plain JavaScript. Undefined is "no condition".

export function matches(shape, row, where) {
  return evaluate(shape, row, where) ?? true
}

function evaluate(shape, row, filter) {
  return all(
    Object.entries(filter).map(([key, value]) => {
      if (value === undefined) return undefined
      if (shape[key]) return evaluateField(shape[key], row[key], value)
      const parts = [value].flat().map((part) => evaluate(shape, row, part))
      return key === 'OR' ? parts.includes(true) : all(key === 'NOT' ? parts.map(negate) : parts)
    }),
  )
}

function evaluateField(field, value, filter) {
  if (!field.shape) return evaluateValue(value, filter, false)
  if (field.list) {
    const holds = (inner) => (element) => matches(field.shape, element, inner)
    return operate(filter, {
      some: (inner) => value.some(holds(inner)),
      every: (inner) => value.every(holds(inner)),
      none: (inner) => !value.some(holds(inner)),
      isEmpty: (isEmpty) => isEmpty === (value.length === 0),
    })
  }
  const is = (inner) => {
    if (inner === null) return isBlank(value)
    const result = evaluate(field.shape, value ?? blank(field.shape), inner)
    return result === undefined ? undefined : result && !isBlank(value)
  }
  const isLongForm = filter !== null && ('is' in filter || 'isNot' in filter)
  return isLongForm ? operate(filter, { is, isNot: (inner) => negate(is(inner)) }) : is(filter)
}

function evaluateValue(value, filter, inherited) {
  const hasOperators = typeof filter === 'object' && filter !== null && !(filter instanceof Date)
  const insensitive = (hasOperators && filter.mode === 'insensitive') || inherited
  const fold = (text) => (insensitive ? text.toLowerCase() : text)
  const equals = (other) =>
    value === null || other === null ? value === other : compare(fold(value), fold(other)) === 0
  if (!hasOperators) return equals(filter)
  const present = (test) => (operand) => value !== null && test(operand)
  return operate(filter, {
    equals,
    mode: () => undefined,
    not: (inner) => negate(evaluateValue(value, inner, insensitive)),
    in: (list) => list.some(equals),
    notIn: (list) => !list.some(equals),
    lt: present((bound) => compare(value, bound) < 0),
    lte: present((bound) => compare(value, bound) <= 0),
    gt: present((bound) => compare(value, bound) > 0),
    gte: present((bound) => compare(value, bound) >= 0),
    contains: present((text) => fold(value).includes(fold(text))),
    startsWith: present((text) => fold(value).startsWith(fold(text))),
    endsWith: present((text) => fold(value).endsWith(fold(text))),
    has: (item) => value.includes(item),
    hasSome: (items) => items.some((item) => value.includes(item)),
    hasEvery: (items) => items.every((item) => value.includes(item)),
    isEmpty: (isEmpty) => isEmpty === (value.length === 0),
  })
}

const operate = (filter, operators) =>
  all(Object.entries(filter).map(([name, operand]) => operators[name](operand)))
const negate = (result) => (result === undefined ? undefined : !result)
const all = (results) =>
  results.every((each) => each === undefined) ? undefined : !results.includes(false)
const blank = (shape) =>
  Object.fromEntries(Object.entries(shape).map(([name, { list }]) => [name, list ? [] : null]))
const isBlank = (value) =>
  value === null || (typeof value === 'object' && Object.values(value).every(isBlank))

/** Text goes by its UTF-8 bytes. */
function compare(a, b) {
  if (typeof a === 'string') return Buffer.compare(Buffer.from(a), Buffer.from(b))
  return a < b ? -1 : a > b ? 1 : 0
}

export function valueAt(row, path) {
  const value = path.split('.').reduce((outer, name) => outer?.[name] ?? null, row)
  // An enum sorts by its stored name.
  return path === 'kind' && value === 'FILM' ? 'film' : value
}

export function sorted(rows, order) {
  return rows.toSorted((left, right) => {
    for (const { path, sort, nulls } of [...order, { path: 'id', sort: 'asc' }]) {
      const [a, b] = [valueAt(left, path), valueAt(right, path)]
      if ((a === null) !== (b === null)) return (a === null) === (nulls === 'first') ? -1 : 1
      const result = a === null ? 0 : compare(a, b)
      if (result !== 0) return sort === 'asc' ? result : -result
    }
    return 0
  })
}

export function distinctBy(rows, paths) {
  const kindOf = (row) =>
    paths
      .map((path) => valueAt(row, path))
      .map((value) => `${typeof value}${value?.valueOf()}`)
      .join('\0')
  return rows.filter(
    (row, at) =>
      paths.length === 0 || rows.findIndex((other) => kindOf(other) === kindOf(row)) === at,
  )
}
