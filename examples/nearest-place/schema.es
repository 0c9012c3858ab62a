datasource search {
  url    = env("ELASTICSEARCH_URL", "http://localhost:9200")
  prefix = env("INDEX_PREFIX", "")
}

model Airport {
  code  Keyword  @id
  name  String
  city  String
  place GeoPoint

  @@language(none)
}
