// Apart from the rest, because not every build of Elasticsearch has `geo_shape`.
model Region {
  id   String   @id
  area GeoShape
}
