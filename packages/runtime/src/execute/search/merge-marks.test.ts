import { expect, test } from 'vitest'
import { mergeFragments, parseFragment, printFragment } from './merge-marks.js'

const parsed = (text) => parseFragment(text.replaceAll('[', '<mark>').replaceAll(']', '</mark>'))
const merged = (lists, areWhole = false) =>
  mergeFragments(
    lists.map((list) => list.map(parsed)),
    areWhole,
  ).map((fragment) => printFragment(fragment, ['[', ']']))

test('marks that overlap become one', () => {
  expect(merged([['[Wi]-[Fi] &amp; more'], ['[Wi-Fi] &amp; [more]']])).toEqual([
    '[Wi-Fi] &amp; [more]',
  ])
})

test('fragments that overlap are joined, whichever comes first', () => {
  const [left, right] = ['[one] and the words between them', 'the words between them and [two]']
  const whole = ['[one] and the words between them and [two]']
  expect(merged([[left], [right]])).toEqual(whole)
  expect(merged([[right], [left]])).toEqual(whole)
})

test('a fragment inside another adds only its marks', () => {
  expect(merged([['[a] long way from the very start'], ['long way from the [very]']])).toEqual([
    '[a] long way from the [very] start',
  ])
})

test('values of a list stay apart, though one holds or repeats another', () => {
  expect(merged([['[run] far'], ['[run]', '[run] far']])).toEqual(['[run]', '[run] far'])
  expect(
    merged([
      ['[a] b', '[a] b'],
      ['a [b]', 'a [b]'],
    ]),
  ).toEqual(['[a] [b]', '[a] [b]'])
  const values = ['[shoes] for running far', '[shoes] for running far away']
  expect(merged([[values[0]], [values[1]]], true)).toEqual(values)
})
