import fc from 'fast-check'
import { expect, test } from 'vitest'
import { namePatterns } from './name-patterns.js'

test('a few names stay as they are', () => {
  expect(namePatterns(['a', 'logs-2026'])).toEqual(['a', 'logs-2026'])
})

test('any names are covered by patterns that fit in a request line', () => {
  const name = fc.string({ unit: fc.constantFrom(...'ab_é語😀'), minLength: 1, maxLength: 30 })
  const covers = (pattern: string, one: string) =>
    pattern.endsWith('*') ? one.startsWith(pattern.slice(0, -1)) : one === pattern
  const property = fc.property(
    fc.array(name, { minLength: 1, maxLength: 600, size: 'max' }),
    (names) => {
      const patterns = namePatterns(names)
      expect(patterns.map(encodeURIComponent).join().length).toBeLessThan(3600)
      expect(names.filter((one) => !patterns.some((pattern) => covers(pattern, one)))).toEqual([])
    },
  )
  fc.assert(property, { seed: 1, numRuns: 20 })
})
