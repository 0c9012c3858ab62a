import { http } from './client.js'

/** Skips the running test on a server that has no data streams. */
export async function createDataStream(context, name) {
  if ((await http('GET', '/_data_stream')).status !== 200)
    context.skip('this build has no data stream API')
  await http('PUT', `/_index_template/${name}`, { index_patterns: [name], data_stream: {} })
  await http('PUT', `/_data_stream/${name}`)
}
