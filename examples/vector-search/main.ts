// Cars that are like another one. They come from the `vega-datasets` package.
import { readFileSync } from 'node:fs'
import { EsClient } from './generated/es-client/index.js'

interface CarRecord {
  Name: string
  Origin: string
  Miles_per_Gallon: number | null
  Horsepower: number | null
  Weight_in_lbs: number
  Acceleration: number
}

const es = new EsClient()

const file = new URL('../../node_modules/vega-datasets/data/cars.json', import.meta.url)
const cars: CarRecord[] = JSON.parse(readFileSync(file, 'utf8'))
await es.car.saveMany({
  data: cars.flatMap((car, id) => {
    const { Miles_per_Gallon: economy, Horsepower: power } = car
    if (economy === null || power === null) return []
    // Each is divided by its rough spread. For text, an embedding model would make the vector.
    const traits = [economy / 8, power / 40, car.Weight_in_lbs / 850, car.Acceleration / 3]
    return { id, name: car.Name, origin: car.Origin, traits }
  }),
})

const beetle = await es.car.findFirstOrThrow({
  where: { name: 'volkswagen super beetle' },
  select: { id: true, traits: true },
})
const knn = { field: 'traits', vector: beetle.traits, k: 3 } as const

console.log('Japanese cars most like the Super Beetle')
const similar = await es.car.search({ knn, where: { origin: 'Japan' } })
for (const { item, score } of similar.hits) console.log(`  ${score.toFixed(2)}  ${item.name}`)

console.log('\nLike it, or called "beetle"')
const hybrid = await es.car.search({ knn, query: 'beetle', where: { id: { not: beetle.id } } })
for (const { item } of hybrid.hits) console.log(`  ${item.name}`)

await es.$disconnect()
