// The airports nearest to a point. They come from the `vega-datasets` package.
import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { EsClient } from './generated/es-client/index.js'

const es = new EsClient()

const file = new URL('../../node_modules/vega-datasets/data/airports.csv', import.meta.url)
const airports = parse<Record<'iata' | 'name' | 'city' | 'latitude' | 'longitude', string>>(
  readFileSync(file),
  { columns: true },
)
await es.airport.saveMany({
  data: airports.map(({ iata, name, city, latitude, longitude }) => ({
    code: iata,
    name,
    city,
    place: { lat: Number(latitude), lon: Number(longitude) },
  })),
})

const goldenGate = { lat: 37.8199, lon: -122.4783 }

const { hits, total } = await es.airport.search({
  where: { place: { near: { ...goldenGate, within: '50km' } } },
  orderBy: { place: { near: goldenGate } },
  pageSize: 3,
})
console.log(`${total} airports within 50 km of the Golden Gate Bridge`)
for (const { item, distance } of hits) {
  console.log(`  ${((distance ?? 0) / 1000).toFixed(1)} km  ${item.code}  ${item.name}`)
}

// Many towns are called Springfield. A boost favours the near ones without leaving any out.
for (const [city, origin] of [
  ['Chicago', { lat: 41.88, lon: -87.63 }],
  ['Nashville', { lat: 36.16, lon: -86.78 }],
] as const) {
  const found = await es.airport.search({
    query: 'springfield',
    boost: [{ field: 'place', origin, scale: '50km' }],
    pageSize: 1,
  })
  console.log(`"springfield" from ${city}: ${found.hits[0]?.item.name}`)
}

await es.$disconnect()
