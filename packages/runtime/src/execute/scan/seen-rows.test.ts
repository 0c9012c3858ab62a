import { expect, test, vi } from 'vitest'
import { SeenRows } from './seen-rows.js'

test.each([
  ['a temporary file', {}],
  ['memory alone', { TMPDIR: '/no/such/folder' }],
])('recalls 3 MB of keys from %s', async (_, environment) => {
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value)
  const keys = Array.from({ length: 6000 }, (_, position) => `${position}"\né`.padEnd(500, 'x'))
  const seen = new SeenRows()
  for (let position = 0; position < keys.length; position += 1000)
    await seen.add(keys.slice(position, position + 1000))
  const has = await seen.recall()
  await seen.close()
  expect(keys.filter((key) => !has(key))).toEqual([])
  expect(has('other')).toBe(false)
})
