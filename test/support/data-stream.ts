import { http } from './client.js'

/**
 * Skips the running test on a server that has no data streams.
 *
 * The Elasticsearch builds from Maven lack the routes under `_data_stream`, so the stream is made as
 * a shipper makes one: by a first write, here of a row that is refused. On those builds it cannot be
 * deleted, and stays until the server goes.
 */
export async function createDataStream(context, name, template = {}) {
  await http('PUT', `/_index_template/${name}`, {
    index_patterns: [name],
    data_stream: {},
    template,
  })
  await http('POST', `/${name}/_doc`, {})
  const [index] = Object.values((await http('GET', `/${name}`)).body)
  if (index?.data_stream !== name) context.skip('this server has no data streams')
}
