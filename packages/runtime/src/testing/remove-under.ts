import { indexPath, type Connection } from '@es-schema/core'

type Named = readonly { readonly name: string }[]

/** A user who may not list templates or pipelines cannot have made any. */
const NOTHING_TO_LIST = [403, 404]

/**
 * Deletes the data streams, indexes, templates and pipelines whose own names start with the prefix.
 * Each is deleted by its exact name: a pattern would follow an alias to an index outside.
 */
export async function removeUnder(connection: Connection, prefix: string): Promise<void> {
  const list = async <Body>(kind: string, allow: readonly number[], query = {}) => {
    const path = kind + indexPath(`${prefix}*`)
    const { status, body } = await connection.send<Body>({ method: 'GET', path, query }, { allow })
    return status === 200 ? body : undefined
  }
  const remove = async (kind: string, names: readonly string[]) => {
    const paths = names.filter((name) => name.startsWith(prefix)).map((name) => indexPath(name))
    await Promise.all(
      paths.map((path) =>
        connection.send({ method: 'DELETE', path: kind + path }, { allow: [404] }),
      ),
    )
  }
  const namesOf = (items: Named = []) => items.map(({ name }) => name)

  const [found, templates, pipelines] = await Promise.all([
    list<{ indices: Named; data_streams: Named }>('/_resolve/index', [], {
      expand_wildcards: 'all',
    }),
    list<{ index_templates: Named }>('/_index_template', NOTHING_TO_LIST),
    // A server without ingest pipelines answers 400.
    list<object>('/_ingest/pipeline', [...NOTHING_TO_LIST, 400]),
  ])
  // In this order, since the server keeps a template or a pipeline that is in use.
  await remove('/_data_stream', namesOf(found?.data_streams))
  await remove('', namesOf(found?.indices))
  await remove('/_index_template', namesOf(templates?.index_templates))
  await remove('/_ingest/pipeline', Object.keys(pipelines ?? {}))
}
