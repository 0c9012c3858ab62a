import { http } from '../support/client.js'

/** A pipeline that shows how often it has run on a row, by the marks at the end of `title`. */
export const stamp = (mark = '!', name = 'stamp') =>
  `pipeline ${name} {\n processors = [{ script: { source: "ctx.title += '${mark}'" } }]\n}\n`

export const post = (lines = '@@pipeline(stamp)') =>
  `model Post {\n id String @id\n title Keyword\n ${lines.replaceAll('; ', '\n')}\n}\n`

export const pipelineAt = async (name) =>
  (await http('GET', `/_ingest/pipeline/${name}`)).body[name]

export async function defaultPipelineOf(index) {
  const { body } = await http('GET', `/${index}/_settings`)
  return Object.values(body)[0].settings.index.default_pipeline
}

let rows = 0
/** What becomes of a new row whose title is "a". */
export async function titleAfterCreate(es, options = {}) {
  return (await es.post.create({ data: { id: `new-${++rows}`, title: 'a' }, ...options })).title
}
