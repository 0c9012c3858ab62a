import { parseSchema } from '@es-schema/parser'
import { resolveModel } from '@es-schema/schema'
import { expect, test } from 'vitest'
import { desiredIndexOf } from '../state/definition.js'
import { liveIndexes } from '../state/live-index.js'
import { withRecord } from '../state/sync-record.js'
import { decide } from './decide.js'
import { EVERY_ROW } from './detected-change.js'
import { diffSchema } from './diff-schema.js'

const BLOCKS = 'analyzer mine {\n tokenizer = standard\n}\ntype Part {\n n Int\n}'

function modelOf(fields) {
  const { schema } = parseSchema(
    `${BLOCKS}\nmodel Item {\n id String @id\n${fields.replaceAll(';', '\n')}\n}`,
  )
  return resolveModel(schema, schema.models[0])
}

/** The changes from one schema to another over ten rows, of which three have each given finding. */
function changes(before, after, found = []) {
  const { definition, hash } = desiredIndexOf(modelOf(before))
  const mappings = withRecord(definition.mappings, {
    index: 'item_v1',
    origin: 'created',
    definition,
    hash,
    earlier: [],
  })
  const [live] = liveIndexes({ item_v1: { mappings, settings: definition.settings } })
  const diff = diffSchema({
    model: modelOf(after),
    prefix: '',
    name: 'item',
    live,
    keepsRemoved: false,
    now: 0,
  })
  const findings = new Map(
    [[EVERY_ROW, 10], ...found.map((one) => [one, 3])].map(([key, rows]) => [
      key,
      { rows, sampleIds: [] },
    ]),
  )
  const { plan } = decide(diff, { rows: 10, findings, hasExternalVersions: false, writes: 10 })
  return plan.changes.map((change) =>
    [change.path, change.class, change.rows, change.breaking && 'breaking']
      .filter(Boolean)
      .join(' '),
  )
}

test.each([
  ['a Int; b Int', 'b Int; a Int', []],
  ['a Int', 'b Int @map("a")', []],
  ['a Text', 'a Text @boost(2)', []],
  ['', 'a Int?', ['a in-place']],
  ['a Text', 'a String', ['a in-place', 'a.keyword in-place 10']],
  [
    'a Text @analyzer(english)',
    'a Text @analyzer(english, search: simple)',
    ['a in-place breaking'],
  ],
  [
    'a Text; all Text @searchOnly',
    'a Text @copyTo(all); all Text @searchOnly',
    ['a in-place 10 breaking'],
  ],
  [
    '',
    '@@settings({ refresh_interval: "5s" }); @@alias("x")',
    ['settings.refresh_interval in-place', 'aliases.x in-place'],
  ],
  ['a Int', 'a BigInt', ['a rebuild breaking']],
  ['a Keyword', 'a String', ['a rebuild', 'a.keyword in-place 10']],
  ['a String', 'a Text', ['a in-place breaking', 'a.keyword rebuild breaking']],
  ['a Text', 'a Text @analyzer(mine)', ['a rebuild breaking', 'analysis.analyzer.mine rebuild']],
  ['a DateTime', 'a DateTime @format("epoch_millis")', ['a rebuild']],
  ['a Part', 'a Part[]', ['a rebuild breaking']],
  ['a Int', 'a Int @map("b")', ['b rebuild']],
  ['a Keyword', 'a Keyword @routing', ['_routing rebuild breaking']],
  ['', '@@settings({ number_of_shards: 2 })', ['settings.number_of_shards rebuild']],
])('from "%s" to "%s"', (before, after, expected) => {
  expect(changes(before, after)).toEqual(expected)
})

test.each([
  ['a Int?', '', 'dropped:a', 'a rebuild breaking', 'a lossy 3 breaking'],
  ['a Float', 'a Int', 'rounded:a', 'a rebuild breaking', 'a lossy 3 breaking'],
  ['a Int?', 'a Int', 'missing:a', 'a in-place breaking', 'a impossible 3 breaking'],
  ['a Int?', 'a Int @default(1)', 'changed:a', 'a in-place breaking', 'a in-place 3 breaking'],
])('from "%s" to "%s" depends on the rows', (before, after, finding, without, withRows) => {
  expect(changes(before, after)).toEqual([without])
  expect(changes(before, after, [finding])).toEqual([withRows])
})
