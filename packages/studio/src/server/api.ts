import type { EsClientBase } from '@es-schema/runtime'
import { officialClient } from '@es-schema/runtime/official'
import type { Api, ApiInput, ApiOutput, Description } from '../protocol.js'
import { deleteRow, getRow, updateRow } from './edit-row.js'
import { openModel } from './models.js'
import { HttpError } from './http-error.js'

export type Handlers = {
  [Name in keyof Api]: (input: ApiInput<Name>, signal: AbortSignal) => Promise<ApiOutput<Name>>
}

export function createHandlers(
  es: EsClientBase,
  { schema, readOnly, servers }: Description,
): Handlers {
  const { language } = schema.datasource
  const open = (name: string) => openModel(es, schema, name)

  async function write(work: () => Promise<unknown>): Promise<null> {
    if (readOnly) throw new HttpError(403, 'READ_ONLY', 'Studio was started with --read-only.')
    await work()
    return null
  }

  return {
    // The datasource can hold credentials. The page needs only its language.
    describe: () =>
      Promise.resolve({
        schema: { ...schema, datasource: { ...(language && { language }) } },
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
    create: ({ model, data }) => write(() => open(model).client.create({ data, refresh: true })),
    update: ({ model, seen, data }) => write(() => updateRow(open(model), seen, data)),
    delete: ({ model, seen }) => write(() => deleteRow(open(model), seen)),
  }
}
