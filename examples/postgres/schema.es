datasource search {
  url    = env("ELASTICSEARCH_URL", "http://localhost:9200")
  prefix = env("INDEX_PREFIX", "")
}

source shop {
  provider = "postgresql"
  url      = env("DATABASE_URL")
}

type Publisher {
  name String
}

type Review {
  stars Int
}

model Book {
  id        Int       @id
  title     String
  publisher Publisher @from("publisher")
  reviews   Review[]  @from("review", orderBy: "id")

  @@source(shop, table: "book")
}
