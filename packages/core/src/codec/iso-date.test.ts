import { parseIso } from '@es-schema/schema'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatIso } from './iso-date.js'

test('every instant from the year 0000 to 9999 is written as Date writes it, and read back', () => {
  const dates = fc.date({
    min: new Date('0000-01-01'),
    max: new Date('9999-12-31T23:59:59.999Z'),
    noInvalidDate: true,
  })
  for (const date of fc.sample(dates, { seed: 1, numRuns: 5000 })) {
    const text = formatIso(date.getTime())
    expect([text, parseIso(text)]).toEqual([date.toISOString(), date.getTime()])
  }
})

test('every day of a whole cycle of leap years is written as Date writes it', () => {
  const times = Array.from({ length: 146_097 }, (_, day) => Date.UTC(1800, 0, 1 + day))
  expect(times.filter((time) => formatIso(time) !== new Date(time).toISOString())).toEqual([])
})
