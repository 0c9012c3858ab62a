// The films come from the `vega-datasets` package, by the Vega project and its contributors.
import { readFileSync } from 'node:fs'
import type { MovieCreateInput, Rating } from './generated/es-client/index.js'

interface FilmRecord {
  Title: string | number | null
  Director: string | null
  Distributor: string | null
  'Major Genre': string | null
  'MPAA Rating': string | null
  'Release Date': string
  'Running Time min': number | null
  'Production Budget': number | null
  'Worldwide Gross': number | null
  'IMDB Rating': number | null
  'IMDB Votes': number | null
  'Rotten Tomatoes Rating': number | null
}

const LAST_YEAR_OF_DATA = 2011

/** All 3,201 films, numbered from 1 in the order of the file. */
export function readFilms(): MovieCreateInput[] {
  const file = new URL('../../node_modules/vega-datasets/data/movies.json', import.meta.url)
  const records: FilmRecord[] = JSON.parse(readFileSync(file, 'utf8'))
  return records.map((film, position) => ({
    id: position + 1,
    // "1776" and "300" are numbers in the file.
    title: film.Title === null ? null : String(film.Title),
    director: film.Director,
    genre: film['Major Genre'],
    distributor: film.Distributor,
    // The client checks the result against the enum.
    rating: (film['MPAA Rating']?.toUpperCase().replace(/\W/g, '_') ?? null) as Rating | null,
    releasedOn: releaseDate(film['Release Date']),
    minutes: film['Running Time min'],
    budget: film['Production Budget'],
    worldwideGross: film['Worldwide Gross'],
    scores: {
      imdb: film['IMDB Rating'],
      imdbVotes: film['IMDB Votes'],
      rottenTomatoes: film['Rotten Tomatoes Rating'],
    },
  }))
}

/** Reads "Nov 09 1972". The oldest films stand a century late: The Wizard of Oz is dated 2039. */
function releaseDate(text: string): Date {
  const date = new Date(`${text} UTC`)
  if (date.getUTCFullYear() > LAST_YEAR_OF_DATA) date.setUTCFullYear(date.getUTCFullYear() - 100)
  return date
}
