import { expect, test, vi } from 'vitest'
import { startFaultProxy } from '../support/fault-proxy.js'
import { createProject } from '../support/project.js'
import { indexWith, item } from '../sync/support/indexes.js'
import { after, STEP } from '../sync/support/steps.js'

// Each test starts the command line several times.
vi.setConfig({ testTimeout: 180_000 })

const OLD = item('price Float; hits Int; note Text?')
const ROWS = [
  { id: 'a', price: 1.5, hits: 1, note: 'x' },
  { id: 'b', price: 2, hits: 2 },
]

async function setUp(schema) {
  const place = await indexWith(OLD, ROWS)
  const text = (models) => `datasource search {\n prefix = "${place.prefix}"\n}\n${models}`
  const project = await createProject({ 'schema.es': text(schema) })
  const run = async (...args) => {
    const { code, stdout, stderr } = await project.run(args)
    return {
      code,
      stdout: stdout.replaceAll(place.prefix, ''),
      stderr: stderr.replaceAll(place.prefix, ''),
    }
  }
  return { place, project, run, change: (models) => project.write({ 'schema.es': text(models) }) }
}

test('plan says what changes, why, how many rows, and what is at risk', async () => {
  const fields = 'price Int; views Int @renamedFrom("hits"); note Text?; kind Keyword @default("x")'
  const { run, change } = await setUp(item(fields, 'model Other {\n id String @id\n}'))
  const { code, stdout } = await run('plan', '--exit-code')

  expect(code).toBe(2)
  expect(stdout).toMatchInlineSnapshot(`
    "Other (other): create

    Item (item, 2 rows): rebuild
      ~ price  lossy       type Float → Int: fractions are cut off
                           1 row, such as "a"
                           Keep the type, or round those values first.
      > views  rebuild     renamed from \`hits\`
      + kind   in place    new field, Keyword; rewrites 2 rows
      ! Programs built on the old schema may fail after the changes to: price.
      ! Old instances follow the changes to: views. Other programs, and clients of es-schema 0.1.0, do not.

    Indexes: 1 to create, 1 to rebuild. Data would be lost, so push needs --accept-data-loss.
    "
  `)
  await change(item('price Float; hits Int; note Text'))
  expect(await run('push')).toMatchInlineSnapshot(`
    {
      "code": 1,
      "stderr": "error: 1 change is impossible, so nothing was changed.
    The plan above gives the way out.
    ",
      "stdout": "Item (item, 2 rows): cannot be applied
      ~ note  impossible  becomes required: rows lack the required value
                          1 row, such as "b"
                          Give it a @default, declare it as Text?, or fill those rows first.
      ! Programs built on the old schema may fail after the changes to: note.

    ",
    }
  `)
  await change(OLD)
  expect(await run('plan', '--exit-code')).toEqual({
    code: 0,
    stdout: 'The indexes match the schema.\n',
    stderr: '',
  })
})

test('a lossy push is refused without consent; with it, status shows the kept copy and prune drops it', async () => {
  const { place, run } = await setUp(item('price Float; hits Int'))
  expect(await run('push')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--accept-data-loss'),
  })
  expect(JSON.parse((await run('push', '--json')).stdout).error).toMatchObject({
    code: 'SYNC_REFUSED',
  })
  expect(await place.sources()).toEqual(ROWS)

  expect(await run('push', '--accept-data-loss')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('now served by item_v2'),
  })
  expect((await run('status')).stdout).toMatch(
    /Item +item → item_v2 +2 .* green +in step\n +item_v1 +2 .*kept until prune/,
  )
  expect((await run('prune')).stdout).toBe('Dropped 1 copy: item_v1.\n')
  await place.expectTidy()
})

test('on a terminal, a lossy push asks', async () => {
  const { place, project } = await setUp(item('price Float; hits Int'))
  for (const [answer, code, note] of [
    ['n', 1, 'x'],
    ['y', 0, undefined],
  ]) {
    const push = project.start(['push'], { terminal: true })
    await push.waitFor(/Lose this data\?/)
    push.child.stdin.write(`${answer}\n`)
    expect((await push.exited).code).toBe(code)
    expect((await place.sources())[0].note).toBe(note)
  }
})

test('Ctrl-C while writes are held leaves the old index serving', async () => {
  const { place, project } = await setUp(item('price Float; hits Keyword; note Text?'))
  await using proxy = await startFaultProxy()
  const push = project.start(['push', '--url', proxy.url])
  proxy.once(
    STEP.block,
    after(() => push.stop('SIGINT')),
  )

  expect((await push.exited).code).toBe(130)
  expect((await place.live()).index).toBe('item_v1')
  await place.expectTidy()
})

test('--force-reset empties only the models that are named', async () => {
  const other = 'model Other {\n id String @id\n}'
  const { place, run } = await setUp(item('price Ip', other))
  const { stdout } = await run('push', '--force-reset', '--model', 'Item', '--json')

  expect(JSON.parse(stdout).models).toMatchObject([{ model: 'Item', action: 'create' }])
  expect(await place.sources()).toEqual([])
  await place.expectTidy()
})

test('a misspelt --model gets a suggestion', async () => {
  const project = await createProject({ 'schema.es': OLD })
  const { code, stderr } = await project.run(['push', '--model', 'Itme'])
  expect(code).toBe(1)
  expect(stderr).toMatch(/no model "Itme".*Did you mean Item\?/s)
})
