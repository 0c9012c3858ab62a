import { expect, test } from 'vitest'
import { checkUrl, driverUrls, schemaInUrl } from './connection-url.js'

test.each([
  'postgres://me:p@ss@db/shop',
  'postgresql://db:5432/shop?password=p@ss&user=me@example.com',
  'postgresql://me:pw@/shop?host=/run/postgresql',
  'postgresql://me:pw@db/shop?sslrootcert=/opt/postgresql@17/root.crt',
])('%s is taken', (url) => expect(() => checkUrl(url)).not.toThrow())

test.each(['12/hunter2', '12?hunter2', '12#hunter2', 'a@hunter/2', 'a@hunter?2', 'a@hunter#2'])(
  'the password %s, which would be shown as a host or a database, is refused',
  (password) =>
    expect(() => checkUrl(`postgresql://me:${password}@db/shop`)).toThrow(/^(?!.*hunter).*%2F/),
)

test('a variable that was not expanded is not sent as the password', () => {
  expect(() => checkUrl('postgresql://me:${PASSWORD}@db/shop')).toThrow('was not expanded')
})

test.each([
  ['prefer', ['no-verify', 'disable']],
  ['require', ['verify-full']],
  ['require&uselibpqcompat=true', ['require&uselibpqcompat=true']],
  ['verify-ca&sslrootcert=a', ['verify-ca&uselibpqcompat=true&sslrootcert=a']],
  ['disable', ['disable']],
])('sslmode=%s', (mode, modes) => {
  const urlWith = (text) => `postgresql://db/shop?sslmode=${text}`
  expect(driverUrls(urlWith(mode))).toEqual(modes.map(urlWith))
})

test('the schema is found behind a parameter that holds a question mark', () => {
  expect(schemaInUrl('postgresql://db/shop?password=a?b&schema=app')).toBe('app')
})
