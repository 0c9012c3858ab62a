import { ANALYSIS_TYPES, BUILT_IN_ANALYSIS, parseSchema } from '@es-schema/parser'
import {
  indexDefinition,
  LANGUAGE_NAMES,
  languageAnalysis,
  resolveModel,
  SCALAR_NAMES,
  usedAnalysis,
} from '@es-schema/schema'
import { expect, test } from 'vitest'
import { http, newPrefix, schemaOf } from '../support/client.js'
import { server } from '../support/server-features.js'

/** OpenSearch has no Serbian analyzer and no runtime fields. */
const isOnServer = (text) => server.engine === 'elasticsearch' || !/serbian$|@runtime/.test(text)

/** Creates the index of the first model, and gives the server's reason if it refuses. */
async function refusalOf(schema) {
  const { mappings, settings, analysis } = indexDefinition(resolveModel(schema, schema.models[0]))
  const { body } = await http('PUT', `/${newPrefix()}a`, {
    mappings,
    settings: { ...settings, analysis },
  })
  return body.error?.reason
}

const lines = (items, line) => [...items].map(line).join('\n')

test('the server knows every name that passes as built in', async () => {
  const { analyzer, tokenizer, filter, charFilter } = BUILT_IN_ANALYSIS
  const custom = [
    ...[...tokenizer].map((name) => `tokenizer = ${name}`),
    ...[...filter].map((name) => `tokenizer = standard  filter = [${name}]`),
    ...[...charFilter].map((name) => `tokenizer = standard  char_filter = [${name}]`),
    ...[...ANALYSIS_TYPES.analyzer]
      .filter((type) => type !== 'custom')
      .map((type) => `type = ${type}`),
  ].filter(isOnServer)
  const analyzers = [...analyzer, ...custom.map((_, n) => `a${n}`)].filter(isOnServer)
  const schema = schemaOf(`
    model A {
      id Keyword @id @normalizer(lowercase)
      ${lines(analyzers, (name, n) => `f${n} Text @analyzer(${name})`)}
    }
    ${lines(custom, (body, n) => `analyzer a${n} { ${body} }`)}`)
  expect(await refusalOf(schema)).toBeUndefined()
})

test('the server has all that each language needs', async () => {
  const blocks = LANGUAGE_NAMES.flatMap(languageAnalysis)
  const analyzers = blocks.filter(({ kind }) => kind === 'analyzer').map(({ name }) => name)
  const analysis = usedAnalysis(blocks, { analyzer: analyzers })
  const index = `/${newPrefix()}a`
  expect((await http('PUT', index, { settings: { analysis } })).body.error).toBeUndefined()
  for (const [language, ...forms] of [
    ['spanish', 'canción', 'canciones', 'CANCION'],
    ['spanish', 'niño', 'niños', 'ninos'],
    ['italian', 'libro', 'libri'],
    ['german', 'Sofa', 'Sofas'],
    ['german', 'Weinglas', 'Weingläser'],
    ['portuguese', 'limão', 'limões'],
    ['russian', 'ёлка', 'елки'],
    ['turkish', 'KİTAP', "kitap'ta", 'kitaplar'],
    ['greek', 'δρόμος', 'ΔΡΟΜΟΙ'],
    ['italian', "dell'albero", 'alberi'],
    ['serbian', 'књига', 'knjige'],
    ['none', 'Zoe\u0308', 'zoe'],
  ]) {
    const analyzer = `es_schema_${language}_stems`
    const firstTerms = []
    for (const text of forms)
      firstTerms.push(
        (await http('POST', `${index}/_analyze`, { analyzer, text })).body.tokens[0].token,
      )
    expect(new Set(firstTerms).size, firstTerms.join()).toBe(1)
  }
})

test('the server takes every attribute on every type that it passes on', async () => {
  // A Vector needs `@dims`, and not every server has shapes.
  const scalars = SCALAR_NAMES.filter((name) => name !== 'Vector' && name !== 'GeoShape')
  const types = [...scalars, 'E', 'T', 'T[]']
  const attributes = [
    '@analyzer(english)',
    '@analyzer(english, search: simple)',
    '@analyzer(search: simple)',
    '@normalizer(lowercase)',
    '@subfield(x)',
    '@subfield(x, search: simple)',
    '@copyTo(all)',
    '@searchOnly',
    '@format("yyyy")',
    '@runtime("return;")',
  ]
  const text = (declarations) => `
    enum E { X }
    type T { x Int }
    model A {
      id  Int  @id
      all Text @searchOnly
      ${lines(declarations, (declaration, n) => `f${n} ${declaration}`)}
    }`
  const passing = types
    .flatMap((type) => attributes.map((attribute) => `${type} ${attribute}`))
    .filter((declaration) => isOnServer(declaration) && parseSchema(text([declaration])).schema)
  expect(passing.length).toBeGreaterThan(40)
  expect(await refusalOf(schemaOf(text(passing)))).toBeUndefined()
})

test.each([
  [
    'fields',
    999,
    (count) => `model A { id Int @id\n${lines(Array(count), (_, n) => `f${n} Int`)} }`,
  ],
  [
    'levels',
    19,
    (count) =>
      `model A { id Int @id  t T1 }\n${lines(Array(count), (_, n) => `type T${n + 1} { t ${n + 1 < count ? `T${n + 2}` : 'Int'} }`)}`,
  ],
])('the limit on %s is where the server has it', async (_, most, text) => {
  expect(await refusalOf(schemaOf(text(most)))).toBeUndefined()
  expect(parseSchema(text(most + 1)).diagnostics).toMatchObject([{ code: 'index-limit' }])
  const raised =
    '@id @@settings({ mapping: { depth: { limit: 99 }, total_fields: { limit: 9999 } } })'
  const schema = schemaOf(text(most + 1).replace('@id', raised))
  expect(await refusalOf({ ...schema, models: [{ ...schema.models[0], settings: {} }] })).toMatch(
    /Limit of/,
  )
})
