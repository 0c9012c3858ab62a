import { beforeAll, describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { describeEachRelease } from '../support/release.js'
import { server } from '../support/server-features.js'
import { indexWith, item, placeAt } from './support/indexes.js'

const BLOCKS = `
  enum State {\n ON @map("on")\n OFF\n}
  enum Size {\n S\n M\n L\n}
  type Part {\n n Int @default(1)\n label String? @analyzer(english)\n}
  analyzer mine {\n tokenizer = standard\n filter = [lowercase]\n}`

const OWNER = item(
  `tenant String @routing
   title String @analyzer(mine) @subfield(stem, analyzer: english) @copyTo(all)
   all Text @searchOnly
   code Keyword? @normalizer(lowercase) @mapping({ ignore_above: 20 })
   small Int? @mapping({ type: "short" })
   price Decimal? @scale(2) @mapping({ meta: { unit: "EUR" } })
   at DateTime? @format("epoch_second")
   made DateTime @default(now())
   fullName String? @map("name_in_full")
   state State @default(ON)
   size Size @default(M)
   parts Part[]
   port Int? @map("host.port")
   ${server.engine === 'opensearch' ? '' : `twice Int? @runtime("emit(2)")`}
   @@alias("also")
   @@template("item-*")
   @@settings({ number_of_shards: 2, max_terms_count: 99 })
   @@mapping({ dynamic: false, _meta: { team: "a" } })`,
  BLOCKS,
)
const ROW = { id: 'a', tenant: 't', title: 'Foxes', parts: [{}] }

/** All that the server holds for a place, rows and template included. */
async function snapshot(place) {
  const template = await http('GET', `/_index_template/${place.name}_es_schema`)
  return [await place.indexes(), await place.hits(), template.body]
}

async function recorded(place) {
  return JSON.parse((await place.live()).mappings._meta.es_schema.definition)
}

async function connect(place, schema, sync = 'smooth') {
  const es = place.client(schema, { sync })
  await es.$connect()
  await es.$schema.settled()
  return es.warnings
}

async function ownersIndex() {
  const place = await indexWith(OWNER)
  await place.client(OWNER).item.create({ data: ROW })
  return place
}

describe('a service that leaves things out', () => {
  let place, stored
  beforeAll(async () => {
    place = await ownersIndex()
    stored = await snapshot(place)
  })

  test.each([
    ['all fields', item(), '`title`'],
    ['an analyzer, a sub-field and @copyTo', item('title String'), 'the analyzer of `title`'],
    ['the keyword sub-field', item('title Text'), '`title.keyword`'],
    ['the text of a String', item('title Keyword')],
    ['mapping parameters', item('code Keyword?; small Int?'), 'the ignore_above of `code`'],
    ['a key of meta', item('price Decimal? @scale(2)')],
    ['a date format', item('at DateTime?')],
    ['a default', item('made DateTime')],
    ['that a field is required', item('made DateTime?; title String?')],
    ['a @map', item('fullName String?; port Int?')],
    ["a field's own name", item('name_in_full String?; p Int? @map("host.port")')],
    ['the @map of an enum value', item('state State', 'enum State {\n ON\n OFF\n}')],
    ['enum values', item('size Size', 'enum Size {\n S\n}')],
    ['the enum', item('size Keyword; state String')],
    ['inner fields', item('parts Part[]', 'type Part {\n n Int\n}')],
    ['the embedded type', item('parts Json')],
    ['@routing', item('tenant String')],
    ['@searchOnly', item('all Text?')],
    ['the stored id', 'model Item {\n key String @id(stored: false)\n}'],
    [
      'a @map, with snake_case names',
      `datasource search {\n naming = "snake_case"\n}\n${item('fullName String?')}`,
    ],
    ['all but the template', item('@@template("item-*")')],
    [
      'only @searchOnly',
      OWNER.replace('Text @searchOnly', 'Text?').replace(
        '@copyTo(all)',
        '@mapping({ copy_to: ["all"] })',
      ),
      'declaration of `all`',
    ],
    ['only the alias', OWNER.replace('@@alias("also")', ''), 'alias "also"'],
    ['only the settings', OWNER.replace(/@@settings.*/, ''), 'number_of_shards'],
    ['only the root mapping', OWNER.replace(/@@mapping.*/, ''), '_meta.team'],
    ['only the template', OWNER.replace(/@@template.*/, ''), 'index template'],
    ['only a default', OWNER.replace('@default(M)', ''), 'default of `size`'],
    ['only an enum value', OWNER.replace('\n L\n', '\n'), 'value L of `size`'],
  ])('changes nothing by leaving out %s', async (_, schema, named = 'es-schema push') => {
    for (const sync of ['smooth', 'recreate', 'verify', { background: true }]) {
      const warnings = await connect(place, schema, sync)
      expect(warnings).toEqual([expect.stringContaining('left the schema')])
      expect(warnings[0]).toContain(named)
    }
    expect(await snapshot(place)).toEqual(stored)
  })

  test('nor through withIndex, and the owner notices nothing', async () => {
    const service = place.client(item('tenant String @routing; title String; @@map("other")'))
    await service.item
      .withIndex('item')
      .delete({ where: { id: 'none', tenant: 't' } })
      .catch(() => {})
    await service.$schema.drop()

    const now = await snapshot(place)
    expect(now).toEqual(stored)
    expect(await connect(place, OWNER, 'verify')).toEqual([])
    expect(await place.plan(OWNER)).toMatchObject({ action: 'none', rollback: false })
  })

  test('is told by the plan all that its push would remove', async () => {
    const { changes } = await place.plan(item('tenant String @routing; title String'))
    expect(changes.map(({ path }) => path)).toEqual(
      expect.arrayContaining([
        ...['code', 'title', 'title.stem', 'analysis.analyzer.mine', '_meta.team'],
        ...['settings.number_of_shards', 'mappings.dynamic', `aliases.${place.prefix}also`],
        `template.${place.name}_es_schema`,
      ]),
    )
  })
})

describe.concurrent('a service that declares something of its own', () => {
  const SERVICE = item('title String; extra Int?; size Size', 'enum Size {\n XL\n}')

  test('makes the record the union, and neither is an old instance', async () => {
    const place = await ownersIndex()
    const before = await recorded(place)
    await connect(place, SERVICE)
    const stored = await snapshot(place)

    const values = [['XL', 'XL'], ...before.fields.find(({ name }) => name === 'size').values]
    expect(await recorded(place)).toEqual({
      ...before,
      fields: [
        ...before.fields.map((shape) => (shape.name === 'size' ? { ...shape, values } : shape)),
        expect.objectContaining({ name: 'extra' }),
      ],
      mappings: {
        ...before.mappings,
        properties: { ...before.mappings.properties, extra: { type: 'integer' } },
      },
    })
    for (const schema of [OWNER, SERVICE])
      for (const sync of ['smooth', 'verify'])
        expect(await connect(place, schema, sync)).toEqual([expect.stringContaining('left the')])
    expect(await snapshot(place)).toEqual(stored)

    await http('DELETE', `/${place.name}_v1/_alias/${place.prefix}also`)
    expect((await failureOf(connect(place, OWNER, 'verify'))).message).toContain('also: new alias')
  })

  test.each(['smooth', 'recreate'])('keeps all else through a new index, in %s', async (sync) => {
    const place = await ownersIndex()
    const before = await place.live()
    await connect(
      place,
      item(
        'small BigInt? @mapping({ type: "short" }); code Keyword? @mapping({ index: false }); port Keyword? @map("host.port")',
      ),
      sync,
    )

    const { index, aliases, mappings, settings } = await place.live()
    const { code, host, ...properties } = before.mappings.properties
    expect(index).toBe('item_v2')
    expect(Object.keys(aliases)).toEqual(expect.arrayContaining([...[`${place.prefix}also`]]))
    expect(mappings).toMatchObject({
      ...before.mappings,
      _meta: { team: 'a' },
      properties: { ...properties, code: { ...code, index: false } },
    })
    expect(settings).toMatchObject({
      'index.number_of_shards': '2',
      'index.max_terms_count': '99',
      'index.analysis.analyzer.mine.tokenizer': 'standard',
    })
    const { changes } = await place.plan(OWNER)
    expect(changes.map(({ path }) => path).sort()).toEqual(['code', 'host.port', 'small'])
  })

  test('does not take back what the owner has changed since', async () => {
    const owner = (analyzer) => item(`n Int?; title Text @analyzer(${analyzer})`)
    const service = item('title Text @analyzer(english)')
    const place = await indexWith(owner('english'))
    await connect(place, service)
    await connect(place, owner('french'))
    const stored = await place.indexes()

    expect(await connect(place, service)).toEqual([expect.stringContaining('later definition')])
    expect(await place.indexes()).toEqual(stored)
  })

  test("tells the owner's verify what its push has removed", async () => {
    const owner = item('title Text @analyzer(english); note Int?; @@alias("also")')
    const place = await indexWith(owner)
    await place.push(item('title Text'))

    expect(await connect(place, owner, 'verify')).toEqual([
      expect.stringContaining('no longer has the analyzer of `title`, `note` and the alias "also"'),
    ])
  })
})

describeEachRelease('an index that services share', (release) => {
  test('is left alone by the released owner and service, once a service has added to it', async () => {
    const [owner, service] = [item('n Int?; @@alias("also")'), item('extra Int?')]
    const first = release.clientFor(owner)
    await first.$connect()
    const place = await placeAt(first.prefix)
    await connect(place, service)
    const stored = await place.indexes()

    for (const schema of [owner, service])
      await release.clientFor(schema, { prefix: place.prefix }).$connect()
    expect(await place.indexes()).toEqual(stored)
  })

  test('keeps a field that the release kept', async () => {
    const first = release.clientFor(item('n Int; note Text @analyzer(english)'))
    await first.item.create({ data: { id: 'a', n: 1, note: 'kept' } })
    const place = await placeAt(first.prefix)
    await release.clientFor(item('n Int'), { prefix: place.prefix }).$connect()
    const stored = await place.indexes()

    expect(await connect(place, item('n Int'))).toEqual([
      expect.stringContaining('`note` has left'),
    ])
    expect(await place.indexes()).toEqual(stored)
    await connect(place, item('n Keyword'))
    expect(await place.sources()).toEqual([{ id: 'a', n: '1', note: 'kept' }])
    expect((await recorded(place)).mappings.properties.note.analyzer).toBe('english')
  })
})
