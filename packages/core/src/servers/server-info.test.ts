import { expect, test } from 'vitest'
import { serverInfo } from './server-info.js'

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
