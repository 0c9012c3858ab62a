import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatSchema, parseSchema, parseSyntax, printSchema, renderDiagnostic } from './index.js'

const RUNS = { seed: 1, numRuns: 400 }

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.constantFrom('"', '\\', '*/', '// x', 'null', 'indx', '\u2028'),
)
const quoted = text.map((value) => JSON.stringify(value))
const json = fc
  .jsonValue({ maxDepth: 3, stringUnit: 'binary' })
  .map((value) => JSON.stringify(value))
const some = (...parts) =>
  fc
    .tuple(
      ...parts.map((part) =>
        fc.option(typeof part === 'string' ? fc.constant(part) : part, { nil: '', freq: 2 }),
      ),
    )
    .map((chosen) => chosen.join(' '))
const after = (start, rest) => rest.map((value) => start.replace('…', () => value))

const declaration = fc.oneof(
  after(
    'String …',
    some(
      after('@default(…)', quoted),
      '@boost(0.5)',
      '@analyzer("a-b", search: english)',
      '@subfield("x y", search: simple)',
      '@normalizer(lowercase)',
      '@copyTo(all)',
    ),
  ),
  after('BigInt[] @default([…])', fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
  after('Float? @default(…)', fc.double({ noNaN: true, noDefaultInfinity: true })),
  after('Json @default([…])', json),
  after('Int @mapping({ meta: { x: … } })', json),
  after('DateTime …', some('@default(now())', '@updatedAt', '@format("epoch_millis")')),
  after(
    'Keyword @runtime(…)',
    quoted.map((script) => `"emit${script.slice(1)}`),
  ),
  fc.constantFrom(
    'E[] @default([A, null])',
    'T[]',
    'T?',
    'Vector @dims(2, similarity: l2_norm)',
    'Keyword @default(ulid())',
  ),
)
const fields = fc
  .array(fc.tuple(declaration, fc.boolean(), fc.boolean()), { maxLength: 6 })
  .map((lines) =>
    lines
      .map(
        ([rest, isMapped, hasDoc], n) =>
          `${hasDoc ? '///  é /* \n///\n' : ''}fieldÄ${n} ${rest} ${isMapped ? `@map("@f.${n}")` : ''}`,
      )
      .join('\n'),
  )

const validSchema = fc
  .tuple(
    some(
      'url = ["http://a", env("B")]',
      'naming = "snake_case"',
      after('username = env("U", …)', quoted),
    ),
    quoted,
    fc.constantFrom(
      'id String @id(stored: false)',
      'a Int @renamedFrom("old") @routing\nb E\n@@id([b, a])',
    ),
    fields,
    some(
      '@@map("x")',
      '@@alias("y") @@alias("z")',
      '@@template("l-*")',
      '@@renamedFrom("w")',
      after('@@mapping({ _meta: { analyzer: x, y: … } })', json),
      '@@settings({ index: { number_of_shards: 2 } })',
    ),
  )
  .map(
    ([datasource, stored, id, lines, attributes]) =>
      `datasource d { ${datasource} }\nenum E { A @map("x${stored.slice(1)}) null }\ntype T { x Text @copyTo(all) }
    analyzer "a-b" { tokenizer = standard\nfilter = [stop, "plug"] }\nmodel BigThing {\n${id}\nall Text @searchOnly\n${lines}\n${attributes}\n}`,
  )

const treeOf = (source) => parseSyntax({ path: 'a.es', text: source }).tree
const commentsOf = (source) =>
  treeOf(source).tokens.flatMap((token) =>
    [...token.leading, ...token.trailing].map((comment) => comment.text),
  )

/** A valid schema with comments and white space between any two tokens. */
const commented = fc
  .tuple(
    validSchema,
    fc.array(
      fc.tuple(
        fc.nat(),
        fc.constantFrom(
          ' /* a */ ',
          '/* b\n c */',
          ' // d\n',
          '\n\n// e\n\n',
          '\n/* f */',
          '/// g\n',
          '\n\n\n',
          '\t',
        ),
      ),
      { maxLength: 25, size: 'max' },
    ),
  )
  .map(([source, insertions]) =>
    insertions.reduce((current, [position, insertion]) => {
      const { tokens } = treeOf(current)
      const { end } = tokens[position % tokens.length]
      const next = current.slice(0, end) + insertion + current.slice(end)
      return parseSyntax({ path: 'a.es', text: next }).diagnostics.length === 0 ? next : current
    }, source),
  )

test('a printed schema parses to the same schema', () => {
  fc.assert(
    fc.property(validSchema, (source) => {
      fc.pre(!source.includes('__proto__'))
      const { schema, diagnostics } = parseSchema(source)
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
      expect(parseSchema(printSchema(schema)).schema).toStrictEqual(schema)
    }),
    RUNS,
  )
})

test('formatting is idempotent, and keeps every comment and the meaning', () => {
  fc.assert(
    fc.property(commented, (source) => {
      const formatted = formatSchema(source).text
      expect(formatSchema(formatted).text).toBe(formatted)
      expect(commentsOf(formatted)).toEqual(commentsOf(source))
      expect(parseSchema(formatted).schema).toEqual(parseSchema(source).schema)
    }),
    RUNS,
  )
})

test('printing over an earlier text keeps its plain comments and the meaning', () => {
  const plain = (source) =>
    commentsOf(source)
      .filter((comment) => !comment.endsWith(' g') && !comment.startsWith('///'))
      .sort()
  fc.assert(
    fc.property(commented, (source) => {
      const { schema } = parseSchema(source)
      fc.pre(schema !== undefined)
      const printed = printSchema(schema, { earlier: [{ path: 'a.es', text: source }] })
      expect(plain(printed)).toEqual(plain(source))
      expect(parseSchema(printed).schema).toEqual(schema)
    }),
    RUNS,
  )
})

test('damaged text never throws, and gives either a schema or an error', () => {
  const scrap = fc.oneof(
    text,
    fc.constantFrom(
      ...'{}()[]@,:="?\n.',
      '@@',
      '/*',
      'model ',
      'T',
      'all',
      '@id',
      '1e9',
      'null',
      '',
    ),
  )
  const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(12), scrap), { minLength: 1, maxLength: 5 })
  fc.assert(
    fc.property(validSchema, cuts, (source, edits) => {
      const damaged = edits.reduce((current, [position, length, insertion]) => {
        const at = position % current.length
        return current.slice(0, at) + insertion + current.slice(at + length)
      }, source)
      const { schema, diagnostics } = parseSchema(damaged)
      expect(schema === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'))
      for (const found of diagnostics) expect(renderDiagnostic(found)).toContain('^')
      if (schema) expect(parseSchema(printSchema(schema)).schema).toEqual(schema)
    }),
    { ...RUNS, numRuns: 3000 },
  )
})
