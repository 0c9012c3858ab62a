import { expect, test, vi } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'

const schema = (fields) => `model Note {\n  id String @id\n${fields}\n}`
const CHANGED = `${schema('code Keyword\nstars Int?')}\nmodel Tag { id String @id }`

test.each(['smooth', 'recreate', { background: true }])(
  'during `next build`, the mode %j rebuilds nothing',
  async (sync) => {
    const serving = clientFor(schema('code Int'))
    const { prefix } = serving
    await serving.note.create({ data: { id: 'a', code: 7 }, refresh: true })
    const indexes = async () => Object.keys((await http('GET', `/${prefix}note/_alias`)).body)
    const before = await indexes()

    vi.stubEnv('NEXT_PHASE', 'phase-production-build')
    const building = clientFor(CHANGED, { prefix, sync })
    expect(await building.note.findMany({ orderBy: { stars: 'asc' } })).toEqual([
      { id: 'a', code: '7', stars: null },
    ])
    expect(await building.tag.count()).toBe(0)
    expect(building.warnings.join()).toContain('a build only adds fields')
    const verifying = clientFor(CHANGED, { prefix, sync: 'verify' })
    expect((await failureOf(verifying.$connect())).code).toBe('SCHEMA_DRIFT')
    await building.$disconnect()
    expect(await indexes()).toEqual(before)
    expect(await serving.note.findMany()).toEqual([{ id: 'a', code: 7 }])

    if (sync !== 'smooth') return
    vi.stubEnv('NEXT_PHASE', 'phase-production-server')
    await clientFor(CHANGED, { prefix }).$connect()
    expect(await indexes()).not.toEqual(before)
  },
)
