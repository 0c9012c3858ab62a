datasource search {
  url    = env("ELASTICSEARCH_URL", "http://localhost:9200")
  prefix = env("INDEX_PREFIX", "")
}

model Film {
  id       Int        @id
  title    String     @boost(3)
  director String?
  genre    Keyword?
  rating   Float?
  votes    Int?
  typed    Completion

  @@language(english)
}
