// A search page: autocomplete, "did you mean", highlights and facets.
// The films come from the `vega-datasets` package, by the Vega project and its contributors.
import { readFileSync } from 'node:fs'
import { EsClient } from './generated/es-client/index.js'

const es = new EsClient()

const file = new URL('../../node_modules/vega-datasets/data/movies.json', import.meta.url)
const films = JSON.parse(readFileSync(file, 'utf8'))
await es.film.saveMany({
  data: films.map((film: (typeof films)[number], id: number) => ({
    id,
    title: String(film.Title ?? 'Untitled'),
    typed: String(film.Title ?? 'Untitled'),
    director: film.Director,
    genre: film['Major Genre'],
    rating: film['IMDB Rating'],
    votes: film['IMDB Votes'],
  })),
})

const completions = await es.film.suggest({ field: 'typed', prefix: 'jur', take: 3 })
console.log(`jur… ${completions.map(({ text }) => text).join(' | ')}`)

const [correction] = await es.film.suggest({ field: 'title', text: 'jurasic park' })
console.log(`Did you mean: ${correction?.text}`)

const { hits, total, facets } = await es.film.search({
  query: 'dragon',
  boost: [{ field: 'votes' }],
  highlight: { title: { tags: ['[', ']'] } },
  facets: {
    genre: { selected: ['Action'] },
    rating: { ranges: [{ to: 6 }, { from: 6 }] },
  },
  pageSize: 3,
})

console.log(`\n${total} action films for "dragon"`)
for (const { item, highlight } of hits) console.log(`  ${highlight.title?.[0] ?? item.title}`)

// The selected genre narrows the hits and the ratings, but the other genres stay on offer.
console.log('\nGenre')
for (const { value, count } of facets.genre) console.log(`  ${value} (${count})`)
console.log('Rating')
for (const { value, count } of facets.rating) {
  console.log(`  ${value.from ?? 0} to ${value.to ?? 10} (${count})`)
}

await es.$disconnect()
