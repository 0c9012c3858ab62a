datasource search {
  url    = env("ELASTICSEARCH_URL", "http://localhost:9200")
  prefix = env("INDEX_PREFIX", "")
}

generator client {
  output = "./examples/movies/generated/es-client"
}

/// The Motion Picture Association's rating.
enum Rating {
  G
  PG
  PG_13     @map("PG-13")
  R
  NC_17     @map("NC-17")
  NOT_RATED @map("Not Rated")
  OPEN      @map("Open")
}

type Scores {
  /// From 0 to 10.
  imdb           Float?
  imdbVotes      Int?
  /// From 0 to 100.
  rottenTomatoes Int?
}

/// A film and how it did.
model Movie {
  id             Int      @id
  /// One film of the data set has none.
  title          String?  @boost(3)
  director       String?
  genre          Keyword?
  distributor    Keyword?
  rating         Rating?
  releasedOn     DateTime @format("yyyy-MM-dd")
  minutes        Int?
  /// In US dollars.
  budget         Int?
  /// In US dollars. The largest does not fit in 32 bits.
  worldwideGross BigInt?
  scores         Scores

  @@language(english)
  @@map("movies")
}
