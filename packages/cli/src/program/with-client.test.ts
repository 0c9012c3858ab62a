import { parseSchema } from '@es-schema/parser'
import { EsError } from '@es-schema/runtime'
import { expect, test } from 'vitest'
import { withClient } from './with-client.js'

const { schema } = parseSchema('model Note { id String @id }')

/** The failure is made here, since a developer's own server may be at the default address. */
function unreachable(url) {
  const error = new EsError('CONNECTION', 'Cannot reach it.', { url, sent: false })
  return withClient(schema, { url }, () => Promise.reject(error))
}

test.each(['http://localhost:9200', 'http://127.0.0.1:9200'])(
  'no server at %s suggests dev',
  async (url) => {
    await expect(unreachable(url)).rejects.toMatchObject({
      code: 'CONNECTION',
      nextStep: expect.stringContaining('es-schema dev'),
    })
  },
)

test('no server elsewhere does not', async () => {
  await expect(unreachable('http://127.0.0.1:1')).rejects.toMatchObject({ name: 'EsError' })
})
