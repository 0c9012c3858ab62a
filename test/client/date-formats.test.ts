import { expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'

const DAY = '1999-12-31T00:00:00Z'
const SECOND = '2024-02-29T13:04:05Z'
const MILLISECOND = '2024-02-29T13:04:05.001Z'

/** A format, an instant that it can hold, and spellings that only other writers use. */
const FORMATS = [
  ['epoch_millis', '1969-07-20T20:17:40.123Z', '1700000000000'],
  ['epoch_second', MILLISECOND, '1700000000.5'],
  [
    'strict_date_optional_time||epoch_second',
    MILLISECOND,
    1700000000,
    '2024',
    '2024-02-29T13:04+05:30',
  ],
  ['strict_date_optional_time_nanos', MILLISECOND, '2024-02-29T13:04:05.123456789Z'],
  ['date_optional_time', MILLISECOND, '2024-2-9'],
  ['strict_date', DAY],
  ['date_time', MILLISECOND, '2024-02-29T13:04:05.5+01:00'],
  ['date_time_no_millis', SECOND, '2024-02-29T13:04:05-08:00'],
  ['date_hour_minute_second', SECOND],
  ['basic_date', DAY],
  ['basic_date_time', MILLISECOND],
  ['ordinal_date', DAY],
  ['week_date', DAY],
  ['year_month', '2024-02-01T00:00:00Z'],
  ['yyyy-MM-dd', DAY],
  ['MMM dd yyyy', DAY, 'Nov 09 1972'],
  ['dd/MM/yy', '2068-01-02T00:00:00Z', '01/02/99'],
  [
    'yyyy-MM-dd HH:mm:ss||yyyy/MM/dd||epoch_millis',
    MILLISECOND,
    '2024/02/29',
    '2024-02-29 13:04:05',
  ],
  ['uuuu-MM-dd[ HH:mm[:ss]]', SECOND, '2024-02-29', '2024-02-29 13:04'],
  ["yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX", MILLISECOND, '2024-02-29T13:04:05.123456Z'],
  ["yyyy-MM-dd'T'HH:mm:ssX", SECOND, '2024-02-29T13:04:05+02'],
  ['dd/MMM/yyyy:HH:mm:ss Z', SECOND, '10/Oct/2000:13:55:36 -0700'],
  ['EEE MMM d h:mm:ss a yyyy', SECOND],
].map(([format, instant, ...foreign], at) => ({
  format,
  instant: new Date(instant),
  foreign,
  field: `f${at}`,
}))

const es = clientFor(`model Row {
  id      String   @id @default(uuid())
  day     DateTime @default(now()) @format("yyyy-MM-dd")
  ${FORMATS.map(({ field, format }) => `${field} DateTime? @format(${JSON.stringify(format)})`).join('\n')}
}`)

async function indexedInstant(id, field) {
  await es.row.refresh()
  const { body } = await http('POST', `/${es.prefix}row/_search`, {
    query: { ids: { values: [id] } },
    sort: field,
  })
  return new Date(body.hits.hits[0].sort[0])
}

test.each(FORMATS)(
  '$format means the same to us and to the server',
  async ({ field, instant, foreign }) => {
    const read = async (id) =>
      (await es.row.findUnique({ where: { id }, select: { [field]: true } }))[field]
    const { id } = await es.row.create({ data: { [field]: instant } })
    expect([await read(id), await indexedInstant(id, field)]).toEqual([instant, instant])

    for (const spelling of foreign) {
      const { body } = await http('POST', `/${es.prefix}row/_doc`, { [field]: spelling })
      expect(await read(body._id)).toEqual(await indexedInstant(body._id, field))
    }
  },
)

test('an instant that the format would cut short is refused', async () => {
  const error = await failureOf(es.row.create({ data: { day: SECOND } }))
  expect(error.message).toContain(
    'The format "yyyy-MM-dd" cannot hold 2024-02-29T13:04:05.000Z exactly',
  )
})

test('now() is as precise as the format', async () => {
  const { day } = await es.row.create({ data: {} })
  expect(day.toISOString()).toMatch(/T00:00:00.000Z$/)
})
