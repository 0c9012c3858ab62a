import fc from 'fast-check'

// A field's value is modelled as a list of tokens, which is empty for null. Each type gives the
// tokens that it can hold, and what a client of that type makes of one.

const text = (type, tokens) => ({ type, tokens, of: (token) => token, order: 'text' })
const freeText = (type, tokens) => ({ ...text(type, tokens), readsAny: true })
const number = (type, of, tokens) => ({ type, tokens, of, order: 'number' })
const WHOLE = ['5', '9', '100']
const DATES = ['1999-12-31T23:59:59.000Z', '2026-03-04T05:06:07.000Z']
const date = (format, more = []) => ({
  type: `DateTime${format && ` @format("${format}")`}`,
  tokens: [...DATES, ...more],
  of: (token) => new Date(token),
  order: 'text',
  readsAny: true,
})
const FINE = ['2030-01-01T00:00:00.123Z']

const FAMILIES = [
  [
    freeText('String', ['A', 'B', 'C', 'a b']),
    freeText('Keyword', ['A', 'B', 'C', 'a b']),
    { ...text('Two', ['A', 'B']), order: undefined },
    { ...text('Three', ['A', 'B', 'C']), order: undefined },
  ],
  [
    number('Int', Number, WHOLE),
    number('BigInt', BigInt, [...WHOLE, '9007199254740993']),
    number('Float', Number, [...WHOLE, '1.5']),
    number('Decimal @scale(1)', (token) => (token.includes('.') ? token : `${token}.0`), [
      ...WHOLE,
      '1.5',
      '9007199254740993',
    ]),
    freeText('Keyword', [...WHOLE, '007']),
  ],
  [
    date('', FINE),
    date('epoch_millis', FINE),
    date('epoch_second', FINE),
    date('yyyy-MM-dd HH:mm:ss'),
  ],
]

const ENUMS = 'enum Two {\n A\n B\n}\nenum Three {\n A\n B\n C\n}'

const fieldChange = (at) =>
  fc
    .constantFrom(...FAMILIES)
    .chain((family) =>
      fc.record({
        types: fc.tuple(fc.constantFrom(...family), fc.constantFrom(...family)),
        arities: fc.constantFrom(
          ...['', '', '', '?', '?', '[]'].map((one) => [one, one]),
          ['', '?'],
          ['?', ''],
          ['', '[]'],
          ['[]', '?'],
        ),
        change: fc.constantFrom(
          'none',
          'none',
          'none',
          'renamed',
          'mapped',
          'added',
          'defaulted',
          'removed',
        ),
      }),
    )
    .map(({ types, arities, change }) => {
      const [before, after] = types.map((type, side) => ({
        ...type,
        arity: arities[side],
        name: `f${at}`,
        attributes: '',
      }))
      if (change === 'added') return [undefined, { ...after, arity: after.arity || '?' }]
      if (change === 'removed') return [{ ...before, arity: before.arity || '?' }, undefined]
      if (change === 'renamed')
        return [before, { ...after, name: `g${at}`, attributes: `@renamedFrom("f${at}")` }]
      if (change === 'mapped') return [before, { ...after, attributes: `@map("m${at}")` }]
      if (change !== 'defaulted') return [before, after]
      const [token] = after.tokens
      const literal = after.order === 'text' ? JSON.stringify(token) : token
      return [
        undefined,
        { ...after, arity: '', fallback: [token], attributes: `@default(${literal})` },
      ]
    })

/** Fields, each as `[before, after]`, where a side that lacks the field is undefined. */
export const schemaChange = fc.tuple(...Array.from({ length: 6 }, (_, at) => fieldChange(at)))

export function schemaText(fields, side) {
  const lines = fields
    .map((pair) => pair[side])
    .filter(Boolean)
    .map(
      ({ name, type, arity, attributes }) =>
        `${name} ${type.replace(/^\w+/, `$&${arity}`)} ${attributes}`,
    )
  return `${ENUMS}\nmodel Item {\nid Keyword @id\nwords Text @default("coffee")\n${lines.join('\n')}\n}`
}

/** Whether a field of this type and arity can hold the tokens. */
export function holds({ tokens, arity }, value) {
  const fitsArity = arity === '[]' || value.length === 1 || (arity === '?' && value.length === 0)
  return fitsArity && value.every((token) => tokens.includes(token))
}

/** Whether a client of this type has a value for the token, though it may not write that itself. */
export function reads({ tokens, readsAny }, token) {
  return readsAny || tokens.includes(token)
}

/** What a client has for the tokens. */
export function valueOf(field, value) {
  if (field.arity === '[]') return value.map((token) => field.of(token))
  return value.length === 0 ? null : field.of(value[0])
}
