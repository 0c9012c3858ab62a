import { expect, test } from 'vitest'
import { isBefore, serverInfo } from './server-info.js'

test.each([
  ['elasticsearch', '7.17.9', 'Elasticsearch 7.17.9'],
  ['opensearch', '1.3.0', 'OpenSearch 1.3.0'],
])('%s %s is too old, and the error names what is needed', (product, number, name) => {
  expect(() => serverInfo(product, number)).toThrow(
    expect.objectContaining({
      code: 'UNSUPPORTED',
      message: `This server is ${name}. es-schema needs Elasticsearch 8 or 9, or OpenSearch 2 or 3.`,
    }),
  )
})

test.each([
  ['8.9.2', '8.11', true],
  ['7.17.0', '8.4', true],
  ['2.19.0', '3', true],
  ['8.11.0', '8.11', false],
  ['8.11.0-SNAPSHOT', '8.11', false],
  ['3.0.0-beta1', '3', false],
  ['10.0.0', '8.11', false],
  ['', '8.11', false],
])('version %j is before %s: %s', (version, other, expected) => {
  expect(isBefore({ version }, other)).toBe(expected)
})
