import { expect, test } from 'vitest'
import { redact } from './redact.js'

test.each([
  ['at https://me:pw@host:9200/x.', 'at https://***@host:9200/x.'],
  ['https://token@host', 'https://***@host'],
  ['https://me:p@ss/w#rd@host/', 'https://***@host/'],
  ['https://me@example.com:p/w@host/', 'https://***@host/'],
  ['http://a:1@x and http://b:2@y', 'http://***@x and http://***@y'],
  ['http://host:9200 has @timestamp', 'http://host:9200 has @timestamp'],
  ['file:///node_modules/@elastic/x.js:1', 'file:///node_modules/@elastic/x.js:1'],
])('%s is shown as %s', (text, shown) => {
  expect(redact(text)).toBe(shown)
})
