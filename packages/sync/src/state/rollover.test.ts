import { expect, test } from 'vitest'
import { liveIndexes } from './live-index.js'
import { firstOfSeries, rollsOverFrom } from './rollover.js'

const ILM = { 'lifecycle.rollover_alias': 'events' }
const ISM = { 'plugins.index_state_management.rollover_alias': 'events' }

test.each([
  ['events-000001', {}, {}, true],
  ['events-2026.01.02-7', { is_write_index: true }, {}, true],
  ['events-7', {}, ILM, true],
  ['events-7', {}, ISM, true],
  ['events-2024', {}, {}, false],
  ['events-202401', {}, {}, false],
  ['events-000001', { is_write_index: false }, ILM, false],
  ['events_v1', { is_write_index: true }, ILM, false],
])('%s with the alias %j and the settings %j rolls over: %s', (index, events, settings, rolls) => {
  const [live] = liveIndexes({ [index]: { aliases: { events }, settings } })
  expect(rollsOverFrom(live, 'events')).toBe(rolls)
})

test('a new index is named for rollover if a policy is to roll its own name over', () => {
  expect([ILM, ISM, {}].map((settings) => firstOfSeries('events', settings))).toEqual([
    'events-000001',
    'events-000001',
    undefined,
  ])
  expect(firstOfSeries('events-2026', ILM)).toBeUndefined()
})
