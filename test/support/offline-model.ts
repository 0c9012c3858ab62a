import { parseExact } from '@es-schema/core'
import { resolveModel } from '@es-schema/schema'
import { METHOD_TABLE } from '../../packages/runtime/src/client/method-table.js'
import { inspectMethod } from '../../packages/runtime/src/client/method.js'
import { offlineContext } from '../../packages/runtime/src/query/query-context.js'
import { schemaOf } from './client.js'

export const POST = `
  enum Status {
    DRAFT
    LIVE @map("live")
  }
  type Comment {
    author Keyword
    stars  Int
  }
  type Place {
    city Keyword
    zip  Keyword?
  }
  model Post {
    id       String    @id
    title    String    @boost(3)
    body     Text?
    tenant   Keyword   @default("a") @map("tenant_id")
    status   Status    @default(DRAFT)
    tags     Keyword[]
    views    Int       @default(0)
    size     BigInt?
    postedAt DateTime?
    address  Ip?
    spot     GeoPoint?
    extra    Json?
    place    Place?
    comments Comment[]
  }`

/** The pure stages of each method of a schema's first model. There is no client and no server. */
export function offlineModel(text = POST, overrides = {}) {
  const schema = schemaOf(text)
  const warnings = []
  const context = {
    ...offlineContext(resolveModel(schema, schema.models[0])),
    warn: (message) => warnings.push(message),
    ...overrides,
  }
  const request = (name, args) => inspectMethod(METHOD_TABLE[name], context, name, args)
  return {
    warnings,
    request,
    operation: (name, args) => METHOD_TABLE[name].prepare(context, args).operation,
    /** As it is sent, so without the keys that hold `undefined`. */
    body: (name, args) => JSON.parse(JSON.stringify(request(name, args).body)),
    /** The lines of a `_bulk`. */
    lines: (name, args) => request(name, args).body.trimEnd().split('\n').map(parseExact),
    /** The path of the argument that is refused. */
    refusedAt(name, args) {
      try {
        request(name, args)
      } catch (error) {
        if (error.code === 'VALIDATION') return error.meta.path
        throw error
      }
      throw new Error('Expected the arguments to be refused.')
    },
  }
}
