import type { Signature } from '../build/bind-arguments.js'

export interface AttributeInfo extends Signature {
  /** One sentence for completion and hover. */
  readonly summary: string
  readonly repeats?: true
}

export const SIMILARITIES = ['cosine', 'dot_product', 'l2_norm', 'max_inner_product'] as const

function flag(usage: string, summary: string): AttributeInfo {
  return { usage, summary, positional: [0, 0] }
}

function unary(usage: string, summary: string): AttributeInfo {
  return { usage, summary, positional: [1, 1] }
}

export const FIELD_ATTRIBUTES = {
  id: { ...flag('@id or @id(stored: false)', 'The id of the row.'), named: ['stored'] },
  default: unary('@default(0) or @default(now())', 'The value when none is given.'),
  updatedAt: flag('@updatedAt', 'Set to the current time on every write.'),
  map: unary('@map("stored_name")', 'The name in the index.'),
  renamedFrom: unary('@renamedFrom("old")', 'The earlier stored name: push carries the data over.'),
  analyzer: {
    usage: '@analyzer(english, search: standard)',
    summary: 'How text is split into terms, when it is indexed and when it is searched.',
    positional: [0, 1],
    named: ['search'],
  },
  normalizer: unary('@normalizer(lowercase)', 'Applied to the exact value before it is compared.'),
  subfield: {
    ...unary('@subfield(name, analyzer: a, search: b)', 'Another analysis of the same value.'),
    named: ['analyzer', 'search'],
    repeats: true,
  },
  boost: unary('@boost(3)', 'The weight of this field in search.'),
  copyTo: {
    usage: '@copyTo(field)',
    summary: 'Also indexes the value in another field.',
    positional: [1, Infinity],
    repeats: true,
  },
  searchOnly: flag('@searchOnly', 'It can be queried, but is not in rows or inputs.'),
  format: unary('@format("yyyy-MM-dd")', 'Dates are written and read in this format.'),
  scale: unary('@scale(2)', 'The number of decimal places.'),
  dims: {
    ...unary('@dims(384, similarity: cosine)', 'The length of the vector.'),
    named: ['similarity'],
  },
  for: unary('@for(Post)', 'The model whose `where` this Query holds.'),
  routing: flag('@routing', 'Rows with the same value share a shard.'),
  runtime: unary('@runtime("emit(…)")', 'Computed by a Painless script when it is queried.'),
  column: unary('@column("name")', 'The column that the feed reads this field from.'),
  from: {
    ...unary(
      '@from("review", orderBy: "id") or @from("tag.name", through: "book_tag")',
      'The related table that the feed reads this field from, found by the foreign keys.',
    ),
    named: ['through', 'on', 'orderBy', 'where'],
  },
  mapping: unary('@mapping({ index: false })', 'Any mapping parameters, merged last.'),
} satisfies Record<string, AttributeInfo>

export const MODEL_ATTRIBUTES = {
  id: unary('@@id([tenant, id])', 'An id made of several fields.'),
  map: unary('@@map("articles")', 'The name of the index, after the prefix.'),
  renamedFrom: unary('@@renamedFrom("old")', 'The earlier index: push carries the data over.'),
  settings: unary('@@settings({ number_of_shards: 3 })', 'Index settings.'),
  mapping: unary('@@mapping({ dynamic: false })', 'Parameters of the root of the mapping.'),
  alias: { ...unary('@@alias("name")', 'A further alias of the index.'), repeats: true },
  template: unary('@@template("app-logs-*")', 'Keeps an index template with this definition.'),
  pipeline: unary('@@pipeline(tidy)', 'The ingest pipeline that new and saved rows go through.'),
  external: flag('@@external', "The index is someone else's: only its rows are ever changed."),
  language: unary(
    '@@language(english)',
    'Searches the text fields by stems, without accents, and with typos corrected. `none` is for names.',
  ),
  synonyms: {
    usage:
      '@@synonyms(["usb stick, flash drive", "tv => television"]) or @@synonyms(file: "synonyms.txt")',
    summary: 'Words that also find each other in search. Changing them leaves the index as it is.',
    positional: [0, 1],
    named: ['file'],
    repeats: true,
  },
  source: {
    ...unary(
      '@@source(shop, table: "book", where: "deleted_at is null")',
      'The table that the feed copies the rows from. The client then offers no writes.',
    ),
    named: ['table', 'where'],
  },
} satisfies Record<string, AttributeInfo>

export const ENUM_VALUE_ATTRIBUTES = { map: FIELD_ATTRIBUTES.map }

export type FieldAttributeName = keyof typeof FIELD_ATTRIBUTES
export type ModelAttributeName = keyof typeof MODEL_ATTRIBUTES
