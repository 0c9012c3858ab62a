datasource search {
  url    = env("ELASTICSEARCH_URL")
  prefix = env("INDEX_PREFIX", "shop-")
}

enum Colour {
  Clay
  Ochre
  Moss
  Ocean
  Plum
  Slate
}

model Product {
  id          String   @id @default(uuid())
  /// The shop that sells it. Each request gets a client that is scoped to one.
  tenant      Keyword
  name        String   @boost(3)
  description Text
  brand       String
  category    Keyword
  colour      Colour
  price       Decimal  @scale(2)
  rating      Float?
  createdAt   DateTime @default(now())

  @@language(english)
}
