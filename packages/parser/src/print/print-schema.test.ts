import { expect, test } from 'vitest'
import { parseSchema, printSchema } from '../index.js'

const TIDY = `datasource search {
  url    = env("URL", "http://localhost:9200")
  naming = "snake_case"
}

enum Status {
  /// Not yet out.
  DRAFT
  PUBLISHED @map("published")
}

analyzer "my-folding" {
  tokenizer = standard
  filter    = [lowercase, "icu_folding"]
}

/// A piece
/// of writing.
model Article {
  id        String   @id(stored: false) @default(uuid(7))
  title     String   @analyzer("my-folding", search: standard) @boost(3)
  status    Status[] @default([DRAFT])
  views     BigInt   @default(9007199254740993)
  createdAt DateTime @map("@timestamp")

  @@map("articles")
  @@mapping({
    dynamic: true,
    dynamic_templates: [{ "a-b": { match: "*_id", mapping: { type: "keyword" } } }],
  })
}
`

test('a schema is written as a person would write it', () => {
  expect(printSchema(parseSchema(TIDY).schema)).toBe(TIDY)
})

test('comments and blank lines are carried over by name, and none is lost', () => {
  const text = `// Licence

// About A
/// Doc
model A { // header
  id Int @id // trailing

  // Counters
  b Int @mapping({ /* inside */ index: false })
  gone Int // about gone
  // closing
}
// About Gone
enum Gone { X }
datasource db {
  /// Where
  prefix = "a"
}`
  const { schema } = parseSchema(
    'datasource x { prefix = "b" }\n/// Doc\nmodel A { id Int @id  b Float  c Int }',
  )
  expect(printSchema(schema, { earlier: [{ path: 'schema.es', text }] })).toBe(`// Licence

datasource db {
  /// Where
  prefix = "b"
}

// About A
/// Doc
model A { // header
  id Int @id // trailing

  // Counters
  /* inside */
  b Float
  c Int
  // about gone
  // closing
}

// About Gone
`)
})

test('a name that cannot be written is an error, not a broken file', () => {
  const { schema } = parseSchema('model A { id Int @id }')
  expect(() => printSchema({ ...schema, models: [{ ...schema.models[0], name: 'a-b' }] })).toThrow(
    /cannot be written.*a-b/,
  )
})
