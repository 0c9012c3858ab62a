import { readFilms } from './films.js'
import { EsClient } from './generated/es-client/index.js'

const es = new EsClient()

const { count } = await es.movie.saveMany({ data: readFilms() })
console.log(`Loaded ${count.toLocaleString('en-US')} films.`)

console.log('\nThe best-rated films of the 1990s')
const best = await es.movie.findMany({
  where: {
    releasedOn: { gte: '1990-01-01', lt: '2000-01-01' },
    scores: { imdbVotes: { gte: 100_000 } },
  },
  orderBy: { scores: { imdb: 'desc' } },
  select: { title: true, releasedOn: true, scores: true },
  take: 5,
})
for (const { title, releasedOn, scores } of best) {
  console.log(`  ${scores.imdb?.toFixed(1)}  ${title} (${releasedOn.getUTCFullYear()})`)
}

console.log('\nA search for "godfater", typo and all')
const { hits } = await es.movie.search({ query: 'godfater', pageSize: 3 })
for (const { item } of hits) console.log(`  ${item.title} (${item.releasedOn.getUTCFullYear()})`)

console.log('\nThe genres that earned most')
const genres = await es.movie.groupBy({
  by: ['genre'],
  where: { genre: { not: null } },
  _count: true,
  _sum: { worldwideGross: true },
  orderBy: { _sum: { worldwideGross: 'desc' } },
  take: 3,
})
for (const { genre, _count, _sum } of genres) {
  console.log(
    `  ${genre}: $${((_sum.worldwideGross ?? 0) / 1e9).toFixed(1)} billion from ${_count} films`,
  )
}

await es.$disconnect()
