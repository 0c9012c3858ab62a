import { expect, test } from 'vitest'
import { indexNumber, numberedIndexName, unnumbered } from './index-names.js'

test('a numbered index gives back its name and its number', () => {
  const index = numberedIndexName('api_v2', 13)
  expect([index, unnumbered(index), indexNumber('api_v2', index)]).toEqual([
    'api_v2_v13',
    'api_v2',
    13,
  ])
})

test.each(['logs', 'logs_v01', 'logs_v1700000000', 'logs_v1_v2', 'other_v1', 'logs_views'])(
  '%s is not a numbered index of logs',
  (index) => expect(indexNumber('logs', index)).toBeUndefined(),
)
