import type { EsClientBase } from '@es-schema/runtime'
import { officialClient } from '@es-schema/runtime/official'
import { fedModelNotice } from '@es-schema/schema'
import type { Api, ApiInput, ApiOutput, Description, SourceState } from '../protocol.js'
import { deleteRow, getRow, updateRow } from './edit-row.js'
import { openModel, type OpenModel } from './models.js'
import { HttpError } from './http-error.js'

export type Handlers = {
  [Name in keyof Api]: (input: ApiInput<Name>, signal: AbortSignal) => Promise<ApiOutput<Name>>
}

/** Asks a source's database about its feeds. The answer goes to the page as it is. */
export type ReadSource = (name: string, signal: AbortSignal) => Promise<SourceState>

export function createHandlers(
  es: EsClientBase,
  { schema, readOnly, servers }: Description,
  readSource: ReadSource,
): Handlers {
  // These two can hold credentials. The page needs only the datasource's language.
  const { datasource, sources, ...shown } = schema
  const { language } = datasource
  const open = (name: string) => openModel(es, schema, name)

  async function write(name: string, work: (opened: OpenModel) => Promise<unknown>): Promise<null> {
    if (readOnly) throw new HttpError(403, 'READ_ONLY', 'Studio was started with --read-only.')
    const opened = open(name)
    const { source } = opened.model.declared
    if (source) throw new HttpError(403, 'READ_ONLY', fedModelNotice(name, source))
    await work(opened)
    return null
  }

  return {
    describe: () =>
      Promise.resolve({
        schema: { ...shown, datasource: { ...(language && { language }) } },
        readOnly,
        servers,
      }),
    async status(_input, signal) {
      const [{ models }, health] = await Promise.all([
        es.$schema.status({ signal }),
        es.$health({ signal }),
      ])
      return { models, health }
    },
    source: ({ name }, signal) => readSource(name, signal),
    plan: (_input, signal) => es.$schema.plan({ signal }),
    async search({ model, args }, signal) {
      const { client } = open(model)
      return {
        ...(await client.search({ ...args, signal })),
        request: client.inspect('search', args),
      }
    },
    aggregate: ({ model, args }, signal) => open(model).client.aggregate({ ...args, signal }),
    async analyze({ model, field, text }, signal) {
      const { path } = open(model).client.inspect('search', {})
      const request = { index: decodeURIComponent(path.split('/')[1] ?? ''), field, text }
      const { tokens = [] } = await (await officialClient(es)).indices.analyze(request, { signal })
      return tokens.map(({ token, position }) => ({ token, position }))
    },
    get: ({ model, key }) => getRow(open(model), key),
    create: ({ model, data }) =>
      write(model, ({ client }) => client.create({ data, refresh: true })),
    update: ({ model, seen, data }) => write(model, (opened) => updateRow(opened, seen, data)),
    delete: ({ model, seen }) => write(model, (opened) => deleteRow(opened, seen)),
  }
}
