import type { Client, Transport as OfficialTransport } from '@elastic/elasticsearch'
import { memoize } from '../memoize.js'
import type { OpenClient } from './exchange.js'
import { preferredOfficial } from './load-official.js'

/** The whole official client on our connections, or the one that the user passed in. */
export const officialClientOf = memoize(({ client, release }: OpenClient): Client => {
  if (!release) return client as Client
  const official = preferredOfficial()
  if (!official) throw new Error('Get the official client from "es-schema/official".')

  // Version 8 rejects the "compatible-with=9" media types, and OpenSearch fails the product check.
  class PlainTransport extends official.Transport {
    constructor({
      productCheck,
      vendoredHeaders,
      ...options
    }: ConstructorParameters<typeof OfficialTransport>[0]) {
      super(options)
    }
  }

  // A client cannot be given a pool, but a child takes that of its parent.
  const { connectionPool } = client
  const parent = new official.Client({ nodes: [], Transport: PlainTransport })
  Object.assign(parent, { connectionPool, diagnostic: connectionPool.diagnostic })
  // Other clients may share these sockets, so closing must leave them open.
  return Object.assign(parent.child({}), { close: () => Promise.resolve() })
})
