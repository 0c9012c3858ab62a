// With shapes.es, this has every block, field type and attribute of the first release.

datasource search {
  url    = env("ELASTICSEARCH_URL", "http://localhost:9200")
  prefix = env("INDEX_PREFIX", "")
  sync   = "smooth"
  naming = "snake_case"
}

generator client {
  output          = "../es-client"
  importExtension = "js"
}

enum Status {
  DRAFT
  PUBLISHED @map("live")
}

type Author {
  name    String
  country Keyword?
}

type Comment {
  body  Text
  stars Int?
}

charFilter no_dashes {
  type     = "mapping"
  mappings = ["-=>"]
}

tokenizer words {
  type             = "standard"
  max_token_length = 100
}

filter prefixes {
  type     = "edge_ngram"
  min_gram = 2
  max_gram = 15
}

analyzer as_you_type {
  tokenizer = words
  filter    = [lowercase, asciifolding, prefixes]
}

normalizer part_number {
  char_filter = [no_dashes]
  filter      = [uppercase]
}

/// A piece of writing.
model Article {
  id        String      @id @default(uuid())
  title     String      @boost(3) @copyTo(all) @subfield(typed, analyzer: as_you_type, search: standard)
  body      Text?       @analyzer(english, search: english)
  all       Text        @searchOnly
  code      Keyword?    @normalizer(part_number)
  status    Status      @default(DRAFT)
  tags      Keyword[]   @default(["new"])
  views     Int         @default(0) @renamedFrom("hits")
  rating    Float?
  size      BigInt?
  featured  Boolean?
  day       DateTime?   @format("yyyy-MM-dd")
  extra     Json?
  file      Bytes?
  ip        Ip?         @map("client_ip")
  place     GeoPoint?
  embedding Vector?     @dims(3, similarity: l2_norm)
  hint      Completion?
  note      Keyword?    @mapping({ index: false })
  author    Author?
  comments  Comment[]
  doubled   Int?        @runtime("emit(doc['views'].value * 2)")
  createdAt DateTime    @default(now())
  updatedAt DateTime    @updatedAt

  @@map("articles")
  @@renamedFrom("posts")
  @@alias("writing")
  @@settings({ max_result_window: 20000 })
  @@mapping({ dynamic: false })
}

model Order {
  tenant Keyword @routing
  number Int
  total  Float

  @@id([tenant, number])
  @@settings({ number_of_shards: 2 })
}

model Log {
  id      String  @id(stored: false) @default(ulid())
  trace   Keyword @default(uuid(7))
  span    Keyword @default(nanoid())
  message Text

  @@template("log-*")
}
