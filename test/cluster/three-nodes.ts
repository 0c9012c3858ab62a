import { expect } from 'vitest'
import { clientFor, http, newPrefix } from '../support/client.js'
import { startCluster } from '../support/cluster.js'
import { leanServer } from '../support/lean-server.js'

/**
 * Three OpenSearch nodes, one in each of the zones a, b and c. ES_SCHEMA_TEST_CLUSTER_URL names
 * such a cluster that is running already, whose settings the tests then change.
 */
export async function startThreeNodes() {
  const given = process.env.ES_SCHEMA_TEST_CLUSTER_URL
  const started = given
    ? undefined
    : await startCluster(3, {
        engine: 'opensearch@2',
        ...leanServer('400m'),
        nodeSettings: (at) => ({ 'node.attr.zone': 'abc'[at] }),
      })
  const url = given ?? started.nodes[0].url
  const send = async (method, path, body?) => {
    const response = await http(method, path, body, url)
    expect(response.body?.error).toBeUndefined()
    return response.body
  }
  await send('GET', '/_cluster/health?wait_for_nodes=3&timeout=100s')
  const prefixes = []
  const set = (transient) => send('PUT', '/_cluster/settings', { transient })
  /** Limits how fast replicas copy segments. Only 0 also forgets the bytes that are owed. */
  const throttle = (rate) => set({ 'indices.replication.max_bytes_per_sec': rate })

  return {
    url,
    send,
    set,
    throttle,

    /** A prefix of its own, with clients and plain requests for the index of the model `Item`. */
    place() {
      const prefix = newPrefix()
      const name = `${prefix}item`
      prefixes.push(prefix)
      return {
        prefix,
        name,
        client: (schema, options = {}) =>
          clientFor(schema, { url, prefix, sync: { maxBlock: 60_000 }, ...options }),
        green: () => send('GET', `/_cluster/health/${name}?wait_for_status=green&timeout=60s`),
        settings: async (index = name) =>
          Object.values(await send('GET', `/${index}/_settings?expand_wildcards=all`))[0].settings
            .index,
        /** The sources by id, as the copies that `preference` selects have them. */
        async sources(preference = '_primary') {
          await send('POST', `/${name}/_refresh`)
          const path = `/${name}/_search?size=1000&preference=${preference}`
          const { hits } = (await send('GET', path)).hits
          return hits.map((hit) => hit._source).sort((a, b) => (a.id < b.id ? -1 : 1))
        },
      }
    },

    /** Undoes all that a test has done. */
    async reset() {
      await throttle('0b')
      await set({ '*': null })
      for (const prefix of prefixes.splice(0)) {
        await send('DELETE', `/${prefix}*?expand_wildcards=all`)
        await http('DELETE', `/_index_template/${prefix}*`, undefined, url)
      }
    },
    close: () => started?.close(),
  }
}
