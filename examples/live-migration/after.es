datasource search {
  url    = env("ELASTICSEARCH_URL", "http://localhost:9200")
  prefix = env("INDEX_PREFIX", "")
}

generator client {
  output = "./generated/after"
}

model Account {
  id Keyword @id
  /// Now text, which takes a new index.
  code    Keyword
  balance BigInt

  @@map("live_migration_account")
  @@settings({ number_of_shards: 3 })
}
