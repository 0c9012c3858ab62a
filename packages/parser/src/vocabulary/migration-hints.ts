import type { ScalarName } from '@es-schema/schema'

// Words that people know from Prisma or from Elasticsearch's mappings, and what to write instead.

export const NO_RELATIONS =
  'Elasticsearch has no joins. Embed the data with a "type" block, or keep the id of the other row in a Keyword field.'

export const ATTRIBUTE_HINTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    unique:
      'Elasticsearch keeps only the id unique. Make this the @id, or join several fields with @@id([a, b]).',
    relation: NO_RELATIONS,
    index: 'Every field is indexed already. @mapping({ index: false }) turns that off.',
    fulltext: 'Every String and Text field has full-text search already.',
    db: 'Choose the stored type with @mapping({ type: "…" }).',
    ignore: 'Leave it out, and let the index hold it with @@mapping({ dynamic: false }).',
    schema: 'Group indexes with the "prefix" of the datasource.',
  }),
)

export const DEFAULT_HINTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    autoincrement: 'Elasticsearch has no sequences. uuid(7) and ulid() make ids that sort by time.',
    cuid: 'Use uuid(), uuid(7), ulid() or nanoid().',
    auto: 'Ids are made in the client, so that a retry is safe: use uuid().',
    dbgenerated: 'Use an ingest pipeline, or a @runtime field.',
  }),
)

export const CONFIG_KEY_HINTS: ReadonlyMap<string, string> = new Map([
  ['provider', 'Remove the line: there is one client.'],
])

/** By the lower-case name without underscores. */
export const TYPE_SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Int: ['integer', 'short', 'byte'],
    BigInt: ['long'],
    Float: ['double', 'number'],
    Decimal: ['numeric', 'money', 'scaledfloat'],
    Boolean: ['bool'],
    DateTime: ['date', 'timestamp'],
    Json: ['object', 'any'],
    Bytes: ['binary'],
    Keyword: ['uuid', 'id'],
    Vector: ['densevector'],
    Query: ['percolator'],
  } satisfies Partial<Record<ScalarName, string[]>>).flatMap(([type, words]) =>
    words.map((word) => [word, type] as const),
  ),
)
