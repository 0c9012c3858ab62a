import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { beforeEach, expect, test, vi } from 'vitest'
import { startFaultProxy } from '../support/fault-proxy.js'
import { ROOT } from '../support/project.js'
import { requireVectors } from '../support/server-features.js'
import { workplace } from './workplace.js'

// Some tests start the command several times.
vi.setConfig({ testTimeout: 180_000 })

const { es, project, run, start } = await workplace(`
model Item { id Int @id  name String?  stock Int?  day DateTime?  host Keyword? @mapping({ type: "ip" }) }`)
const ids = async () => (await es.item.findMany({ orderBy: { id: 'asc' } })).map(({ id }) => id)
const numbered = (count) => `id\n${Array.from({ length: count }, (_, id) => id).join('\n')}\n`

beforeEach(async () => {
  await es.item.deleteMany()
  await es.item.create({ data: { id: 100, name: 'old' }, refresh: true })
})

test('a missing file is named in a sentence', async () => {
  expect(await run(['import', 'Item', 'itmes.csv'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: There is no file itmes\.csv\.\n/),
  })
})

test('good rows load, bad ones are reported and saved, and load once corrected', async () => {
  const lines = [
    'ID;Name;In stock;Day;Host',
    '1;"a\nb";1;13/04/2024;',
    '2;b;1000/hr;03/04/2024;',
    '3;c;3000000000;;',
    '4;d;1;;nowhere',
    '1;twin;1;;',
    '100;new;1;;',
  ]
  await project.write({ 'items.csv': lines.join('\r\n') })
  const flags = ['--column', 'In stock=stock']
  const first = await run(['import', 'Item', 'items.csv', '--rejects', 'bad.csv', ...flags])
  expect(first).toMatchObject({
    code: 1,
    stdout: 'Imported 2 rows into Item, and left out 4 bad rows.\n',
  })
  expect(first.stderr).toMatch(
    /^Line 4, column "In stock": Expected a whole number, but got "1000\/hr"\.$/m,
  )
  expect(first.stderr).toMatch(/^Line 5, column "In stock": .*2147483647/m)
  expect(first.stderr).toMatch(/^Line 6, column "Host": .*nowhere/m)
  expect(first.stderr).toMatch(/^Line 7, column "ID": Line 2 has the same id/m)
  expect(first.stderr).toContain('then import that file, adding --date-order dmy.')
  expect(await es.item.findMany({ select: { name: true }, orderBy: { id: 'asc' } })).toEqual([
    { name: 'a\nb' },
    { name: 'new' },
  ])

  const saved = await project.read('bad.csv')
  expect(saved.trimEnd().split('\n').sort()).toEqual([lines[0], ...lines.slice(2, 6)].sort())
  const corrected = saved
    .replace('/hr', '')
    .replace('3000000000', '3')
    .replace('nowhere', '::1')
    .replace('1;twin', '5;twin')
  await project.write({ 'bad.csv': corrected })
  const again = ['import', 'Item', 'bad.csv', ...flags, '--date-order', 'dmy', '--rejects']
  expect((await run([...again, './bad.csv'])).stderr).toContain('the file that is being imported')
  expect(await run([...again, 'worse.csv'])).toMatchObject({ code: 0, stderr: '' })
  expect(await ids()).toEqual([1, 2, 3, 4, 5, 100])
  expect((await es.item.findUnique({ where: { id: 2 } })).day).toEqual(new Date('2024-04-03'))
  expect(project.exists('worse.csv')).toBe(false)
})

test('--json reports on a gzipped array from standard input, whose rejects are NDJSON', async () => {
  const input = gzipSync('[{"id":1,"name":"a"},\n{"id":1,"name":"b"},\n{\n  "id": "x"\n}]')
  const { code, stdout } = await run(
    ['import', 'Item', '-', '--json', '--allow-duplicates', '--rejects', 'bad.ndjson'],
    { input },
  )
  expect([code, JSON.parse(stdout)]).toEqual([
    1,
    {
      model: 'Item',
      rows: 3,
      imported: 2,
      rejected: 1,
      replaced: false,
      rejectsFile: 'bad.ndjson',
      problems: [{ line: 3, column: 'id', reason: 'Expected a whole number, but got "x".' }],
      warnings: [],
    },
  ])
  expect(await project.read('bad.ndjson')).toBe('{ "id": "x" }\n')
  expect((await es.item.findUnique({ where: { id: 1 } })).name).toBe('b')
})

test.each([
  ['a row that cannot be read', 'id\n1\nx\n', 'the old data of Item still serves'],
  [
    'a row that the server refuses',
    'id,host\n1,\n2,nowhere\n',
    'the old data of Item still serves',
  ],
  ['no rows', 'id\n', 'has no rows'],
])('--replace with %s keeps the old data', async (_, input, message) => {
  const { code, stdout, stderr } = await run(['import', 'Item', '-', '--replace'], { input })
  expect([code, stdout + stderr, await ids()]).toEqual([1, expect.stringContaining(message), [100]])
})

test('--replace swaps in the rows of the file', async () => {
  const replaced = await run(['import', 'Item', '-', '--replace'], { input: 'id\n1\n2\n' })
  expect(replaced).toMatchObject({ code: 0, stdout: 'Replaced Item with 2 rows.\n' })
  expect(await ids()).toEqual([1, 2])
})

test('an import never drops an index, even in recreate mode', async () => {
  await project.write({
    'changed.es':
      'datasource search {\n prefix = env("PREFIX")\n sync = "recreate"\n}\nmodel Item { id Int @id  name Int? }',
  })
  const { code } = await run(['import', 'Item', '-', '--schema', 'changed.es'], { input: 'id\n1' })
  expect([code, await ids()]).toEqual([1, [100]])
})

test('a truncated gzip writes no row', async () => {
  const input = gzipSync(numbered(30_000)).subarray(0, -20)
  const { code, stderr } = await run(['import', 'Item', '-'], { input })
  expect([code, stderr]).toEqual([1, expect.stringMatching(/cut short.*\nNothing was imported/)])
  await es.item.refresh()
  expect(await ids()).toEqual([100])
})

test('a line past the limit is refused without waiting for its end', async () => {
  const running = start(['import', 'Item', '-'])
  running.child.stdin.write(`{"id":1}\n{"name":"${'x'.repeat(10_100_000)}`)
  const { code, stderr } = await running.exited
  expect([code, stderr]).toEqual([1, expect.stringContaining('line 2 is longer than 10 MB')])
})

test('a server that stops taking rows ends the import with its cause, said once', async () => {
  await using proxy = await startFaultProxy()
  let bulks = 0
  const refusal = {
    status: 401,
    body: { error: { type: 'security_exception', reason: 'expired' } },
  }
  proxy.rule = ({ path }) =>
    path.includes('_bulk') && ++bulks > 1 ? { answer: refusal } : undefined
  const { code, stdout, stderr } = await run(['import', 'Item', '-', '--url', proxy.url], {
    input: numbered(4500),
  })
  expect([code, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(
    /^warning: The import stopped early, with at least [\d,]+ of 4,500 rows written.*\nerror: .*\n$/,
  )
})

test('a terminal gets a progress bar', async () => {
  await project.write({ 'few.csv': numbered(3) })
  const { stdout } = await run(['import', 'Item', 'few.csv'], { terminal: true })
  expect(stdout).toMatch(/Importing [█░]+ \d of 3.*Imported 3 rows/s)
})

test('rows lose their vectors only with --drop-vectors', async (context) => {
  await requireVectors(context)
  const { es, run } = await workplace('model Doc { id Int @id  vector Vector? @dims(2) }')
  await es.doc.create({ data: { id: 1, vector: [1, 2] }, refresh: true })
  const stored = () => es.doc.findUnique({ where: { id: 1 }, select: { vector: true } })
  const { stderr } = await run(['import', 'Doc', '-'], { input: 'id\n1' })
  expect([stderr, await stored()]).toEqual([
    expect.stringContaining('--drop-vectors'),
    { vector: [1, 2] },
  ])
  await run(['import', 'Doc', '-', '--drop-vectors'], { input: 'id\n1' })
  expect(await stored()).toEqual({ vector: null })
})

test('files of vega-datasets load as they are', async () => {
  const { es, run } = await workplace(`
    model Movie {
      id String @id @default(uuid())
      title String?  usGross BigInt?  worldwideGross BigInt?  usDvdSales Int?  productionBudget Int?
      releaseDate DateTime  mpaaRating Keyword?  runningTimeMin Int?  distributor Keyword?
      source Keyword?  majorGenre Keyword?  creativeType Keyword?  director String?
      rottenTomatoesRating Int?  imdbRating Float?  imdbVotes Int?
    }
    model Airport { iata Keyword @id  name String  city Keyword  state Keyword  country Keyword  place GeoPoint }`)
  const data = join(ROOT, 'node_modules/vega-datasets/data')
  const films = JSON.parse(readFileSync(join(data, 'movies.json'), 'utf8'))
  expect(await run(['import', 'Movie', join(data, 'movies.json')])).toMatchObject({
    code: 0,
    stderr: '',
  })
  expect(await es.movie.count()).toBe(films.length)
  expect(await es.movie.findFirst({ where: { title: '300' } })).toMatchObject({
    releaseDate: new Date('2007-03-09'),
    director: 'Zack Snyder',
  })

  const point = ['--column', 'latitude=place.lat', '--column', 'longitude=place.lon']
  expect(await run(['import', 'Airport', join(data, 'airports.csv'), ...point])).toEqual({
    code: 0,
    stdout: 'Imported 3,376 rows into Airport.\n',
    stderr: '',
  })
  expect(await es.airport.findUnique({ where: { iata: '00M' } })).toMatchObject({
    name: 'Thigpen',
    place: { lat: 31.95376472, lon: -89.23450472 },
  })
})
