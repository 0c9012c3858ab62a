datasource search {
  url    = env("ELASTICSEARCH_URL", "http://localhost:9200")
  prefix = env("INDEX_PREFIX", "")
}

generator client {
  output = "./generated/before"
}

model Account {
  id Keyword @id
  code    Int
  balance Int

  @@map("live_migration_account")
  @@settings({ number_of_shards: 3 })
}
