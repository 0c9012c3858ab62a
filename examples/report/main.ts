// A report on four years of Seattle's weather, from NOAA by way of the `vega-datasets` package.
import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { EsClient } from './generated/es-client/index.js'

const es = new EsClient()

const file = new URL('../../node_modules/vega-datasets/data/seattle-weather.csv', import.meta.url)
const days = parse<{ date: string; weather: string; precipitation: string; temp_max: string }>(
  readFileSync(file),
  { columns: true },
)
await es.day.saveMany({
  data: days.map(({ date, weather, precipitation, temp_max }) => ({
    id: date,
    date,
    weather,
    rain: Number(precipitation),
    high: Number(temp_max),
  })),
})

const all = await es.day.aggregate({ _count: true, _min: { high: true }, _max: { high: true } })
console.log(`${all._count} days, with highs from ${all._min.high} to ${all._max.high} °C`)

console.log('\nThe wettest months')
const months = await es.day.groupBy({
  by: [{ field: 'date', interval: 'month' }],
  _sum: { rain: true },
  orderBy: { _sum: { rain: 'desc' } },
  take: 3,
})
for (const { date, _sum } of months) {
  console.log(`  ${date.toISOString().slice(0, 7)}  ${_sum.rain?.toFixed(1)} mm`)
}

console.log('\nWeather seen on more than 100 days')
const kinds = await es.day.groupBy({
  by: ['weather'],
  _count: true,
  _avg: { high: true },
  having: { _count: { gt: 100 } },
})
for (const { weather, _count, _avg } of kinds) {
  console.log(`  ${weather}: ${_count} days, ${_avg.high?.toFixed(1)} °C`)
}

await es.$disconnect()
