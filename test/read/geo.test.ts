import { beforeAll, expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { requireFeature } from '../support/server-features.js'
import { idsOf, walkByCursor } from './rows.js'

const es = clientFor('model City { id String @id  place GeoPoint?  stops GeoPoint[] }')
const PARIS = { lat: 48.8566, lon: 2.3522 }
const LONDON = { lat: 51.5074, lon: -0.1278 }
const SUVA = { lat: -18.14, lon: 178.44 }

const square = (west, south, side) => ({
  type: 'Polygon',
  coordinates: [
    [
      [0, 0],
      [side, 0],
      [side, side],
      [0, side],
      [0, 0],
    ].map(([x, y]) => [west + x, south + y]),
  ],
})
const ids = async (where, model = es.city) => idsOf(await model.findMany({ where }))

beforeAll(() =>
  es.city.createMany({
    data: [
      { id: 'paris', place: PARIS, stops: [LONDON] },
      { id: 'london', place: LONDON, stops: [SUVA, PARIS] },
      { id: 'suva', place: SUVA },
      { id: 'atlantis' },
      { id: 'lemuria' },
    ],
  }),
)

test('near, inBox and inShape', async () => {
  expect(await ids({ place: { near: { ...PARIS, within: '340km' } } })).toEqual(['paris'])
  expect(await ids({ place: { near: { ...PARIS, within: 350_000 } } })).toEqual(['london', 'paris'])
  expect(await ids({ stops: { near: { ...PARIS, within: '1mi' } } })).toEqual(['london'])
  const overDateLine = { topLeft: { lat: 0, lon: 170 }, bottomRight: { lat: -30, lon: -170 } }
  expect(await ids({ place: { inBox: overDateLine } })).toEqual(['suva'])
  expect(await ids({ place: { inShape: square(0, 45, 10) } })).toEqual(['paris'])
  expect(await ids({ place: null })).toEqual(['atlantis', 'lemuria'])
})

test('the nearest come first and rows with no place last, page by page in both directions', async () => {
  const orderBy = { place: { near: PARIS } }
  for (const pages of Object.values(await walkByCursor(es.city, { orderBy, pageSize: 1 })))
    expect(pages.flatMap(({ items }) => idsOf(items))).toEqual([
      'paris',
      'london',
      'suva',
      'atlantis',
      'lemuria',
    ])
  const byStop = await es.city.findMany({ orderBy: { stops: { near: PARIS } }, take: -5 })
  expect(idsOf(byStop).slice(0, 2)).toEqual(['london', 'paris'])
})

test('shapes relate to a shape', async (context) => {
  await requireFeature(context, 'geo_shape')
  const { zone } = clientFor('model Zone { id String @id  area GeoShape? }')
  const areas = {
    around: square(0, 0, 30),
    away: square(50, 50, 1),
    edge: square(19, 19, 5),
    inside: square(12, 12, 1),
    none: null,
  }
  await zone.createMany({ data: Object.entries(areas).map(([id, area]) => ({ id, area })) })
  const shape = square(10, 10, 10)
  expect(await ids({ area: { intersects: shape } }, zone)).toEqual(['around', 'edge', 'inside'])
  expect(await ids({ area: { within: shape } }, zone)).toEqual(['inside'])
  expect(await ids({ area: { contains: shape } }, zone)).toEqual(['around'])
  expect(await ids({ area: { disjoint: shape } }, zone)).toEqual(['away'])
})
