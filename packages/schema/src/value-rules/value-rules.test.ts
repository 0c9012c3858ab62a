import { isIP } from 'node:net'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isValidGeometry } from './geometry.js'
import { isIpAddress } from './ip-address.js'
import { keywordProblem } from './text.js'

test('an address is what Node takes as one, without a zone', () => {
  const group = fc.constantFrom('', '0', 'a', 'Ff', '1', '20', 'ffff', '12345', 'g', '1.2.3.4')
  const octet = fc.constantFrom('', '0', '00', '01', '9', '99', '199', '249', '255', '256')
  const texts = fc.oneof(
    fc.ipV4(),
    fc.ipV6(),
    fc.ipV6().map((address) => `${address}%eth0`),
    fc.array(group, { maxLength: 10, size: 'max' }).map((groups) => groups.join(':')),
    fc.array(octet, { minLength: 3, maxLength: 5 }).map((octets) => octets.join('.')),
  )
  const wrong = fc
    .sample(texts, { seed: 1, numRuns: 20_000 })
    .filter((text) => isIpAddress(text) !== (isIP(text) !== 0 && !text.includes('%')))
  expect(wrong).toEqual([])
})

test.each(['a', 'é', '€', '😀'])('the limit of a keyword counts the bytes of %s', (letter) => {
  const size = Buffer.byteLength(letter)
  const full = 'a'.repeat(32_766 % size) + letter.repeat(Math.floor(32_766 / size))
  expect(keywordProblem(full, Buffer.byteLength)).toBeUndefined()
  expect(keywordProblem(`a${full}`, Buffer.byteLength)).toContain('32767 bytes')
})

// prettier-ignore
test.each([
  ['MultiPoint', [[0, 0]], true],
  ['MultiPoint', [], false],
  ['Point', [181, 0], false],
  ['LineString', [[0, 0]], false],
  ['MultiLineString', [[[0, 0], [1, 1]]], true],
  ['Polygon', [[[0, 0], [1, 0], [1, 1], [0, 1]]], false],
  ['MultiPolygon', [[[[0, 0], [1, 0], [1, 1], [0, 0]]]], true],
])('whether the %s %j is valid', (type, coordinates, isValid) => {
  expect(isValidGeometry({ type, coordinates })).toBe(isValid)
})
