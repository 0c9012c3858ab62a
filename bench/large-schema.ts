/** A schema of `count` models, each with a dozen fields, an enum and an embedded type of its own. */
export function largeSchema(count: number): string {
  return Array.from({ length: count }, (_, n) => modelWithTypes(n)).join('\n')
}

function modelWithTypes(n: number): string {
  return `enum Status${n} {
  DRAFT
  PUBLISHED @map("published")
}

type Comment${n} {
  author Keyword
  body   Text
  stars  Int?
}

/// Model number ${n}.
model Article${n} {
  id        String @id @default(uuid())
  title     String @boost(3) @subfield(simple, analyzer: simple)
  body      Text @analyzer(english)
  status    Status${n} @default(DRAFT)
  tags      Keyword[]
  views     Int @default(0)
  rating    Float?
  featured  Boolean @default(false)
  place     GeoPoint?
  comments  Comment${n}[]
  createdAt DateTime @default(now()) @map("created_at")
  updatedAt DateTime @updatedAt

  @@settings({ number_of_shards: 1 })
}
`
}
