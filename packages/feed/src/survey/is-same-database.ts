import { isSourceUrl } from '@es-schema/schema'
import { schemaInUrl } from '../postgres/connection-url.js'

const LOOPBACK = ['', '127.0.0.1', '[::1]']

/** Whether two addresses lead to the same tables, whoever signs in. */
export function isSameDatabase(one: string, other: string): boolean {
  return (
    one === other || (isSourceUrl(one) && isSourceUrl(other) && placeOf(one) === placeOf(other))
  )
}

function placeOf(text: string): string {
  const { hostname, port, pathname, username, searchParams } = new URL(
    text.replace('@/', '@localhost/'),
  )
  const host = searchParams.get('host') ?? hostname.toLowerCase()
  return JSON.stringify([
    LOOPBACK.includes(host) ? 'localhost' : host,
    searchParams.get('port') ?? (port || '5432'),
    pathname.slice(1) || username,
    schemaInUrl(text) ?? 'public',
  ])
}
