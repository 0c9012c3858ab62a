import { expect, test } from 'vitest'
import { expandAddress } from './expand-address.js'

const VARIABLES = { HOST: 'db', USER: 'me', BASE: 'http://${HOST}:9200', LOOP: '${LOOP}' }

test.each([
  ['http://${HOST}:${PORT:-9200}', 'http://db:9200'],
  ['https://${USER}:pa$$@${HOST}', 'https://me:pa$$@db'],
  ['postgresql://${USER}:pa$$@db/shop', 'postgresql://me:pa$$@db/shop'],
  ['${BASE}/es', 'http://db:9200/es'],
])('%s is expanded', (text, expanded) => expect(expandAddress(text, VARIABLES)).toBe(expanded))

test.each([
  ...['pa$USER', 'pa${USER}', '${USER}', 'http://me:pa${USER}@db'],
  ...['http://${UNSET}', 'http://${LOOP}', 'http://${constructor}'],
])('%s stays', (text) => expect(expandAddress(text, VARIABLES)).toBe(text))
