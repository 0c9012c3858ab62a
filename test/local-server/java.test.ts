import { describe, expect, test } from 'vitest'
import { chooseDistribution } from '../../packages/local-server/src/choose-distribution.js'
import { startContextOf } from '../../packages/local-server/src/local-server-options.js'
import { createProject } from '../support/project.js'
import { javaBin } from './java-bin.js'

const cache = await createProject({
  'elasticsearch-9.4.3-maven/lib/elasticsearch-9.4.3.jar': '',
  'elasticsearch-8.19.8-maven/lib/elasticsearch-8.19.8.jar': '',
  'opensearch-3.5.0-maven/lib/opensearch-3.5.0.jar': '',
  'opensearch-2.19.6-maven/lib/opensearch-2.19.6.jar': '',
})

async function choose(javas, engine?) {
  const notices = []
  const options = {
    engine,
    env: {
      ES_SCHEMA_CACHE_DIR: cache.dir,
      ES_SCHEMA_SERVER_SOURCE: 'maven',
      PATH: await javaBin(javas),
    },
    onEvent: ({ message }) => notices.push(message),
  }
  const { version, java } = await chooseDistribution(options, startContextOf(options))
  return { version, java: Number(/jdk-(\d+)/.exec(java)[1]), notices }
}

describe.skipIf(process.platform !== 'linux')('Java', () => {
  test('is taken from beside a default one that does not suit', async () => {
    expect(await choose([17, 25])).toEqual({ version: '9.4.3', java: 25, notices: [] })
    expect(await choose([25, 17], 'opensearch@2')).toMatchObject({ java: 17 })
    expect(await choose([17, 25], 'opensearch@3')).toMatchObject({ java: 25 })
  })

  test('that is too old for Elasticsearch 9 gives 8, with a notice', async () => {
    expect(await choose([17])).toEqual({
      version: '8.19.8',
      java: 17,
      notices: [
        'Elasticsearch 9.4.3 needs Java 21 or later, and only Java 17 was found. Using Elasticsearch 8.19.8 instead.',
      ],
    })
  })

  test('that is too old for a named engine, or for any, is an error', async () => {
    await expect(choose([17], 'elasticsearch@9')).rejects.toThrow('needs Java 21 or later')
    await expect(choose([11])).rejects.toThrow('needs Java 21 or later, and only Java 11 was found')
  })
})
