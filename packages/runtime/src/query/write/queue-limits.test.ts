import { expect, test } from 'vitest'
import { limitsOfLoad } from './queue-limits.js'

test.each([
  [undefined, 2000],
  [32_000, 2000],
  [80_000, 5000],
  [2_000_000, 10_000],
])('a load of length %s goes in requests of %s rows, within 5 MB', (length, maxRows) => {
  expect(limitsOfLoad(length)).toMatchObject({ maxRows, maxBytes: 5_000_000 })
})
