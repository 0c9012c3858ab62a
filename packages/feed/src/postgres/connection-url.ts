import { configured, unexpandedHint } from '@es-schema/core'
import type { Source } from '@es-schema/schema'
import { FeedError } from '../feed-error.js'

const AUTHORITY = /^[^/]*\/\/[^/?#]*/
const PARAMETER = /[?&][a-z_]{4,}=[^&#]*/g

/** The address of a source's database. `given` overrides the schema's. */
export function urlOf(source: Source, given?: string): string {
  const url = given ?? configured(source.url)
  if (url !== undefined) return url
  const fix =
    typeof source.url === 'object'
      ? `Set ${source.url.env}, in the environment or in .env.`
      : 'Give its block a url.'
  throw new FeedError('SOURCE', `The source "${source.name}" has no address. ${fix}`)
}

/** Refuses an address that is not one of Postgres, and never repeats it. */
export function checkUrl(url: string): void {
  const hint = unexpandedHint(url)
  if (hint) throw new FeedError('SOURCE', `The database's address cannot be used.${hint}`)
  if (!/^postgres(ql)?:\/\//i.test(url)) {
    const message = `The database's address must start with postgresql://, as in postgresql://localhost:5432/shop.`
    throw new FeedError('SOURCE', message)
  }
  // A password that holds one of `/?#` as it is ends the login early. Its parts would then be taken
  // for the host, port or database, which messages show.
  if (url.replace(AUTHORITY, '').replace(PARAMETER, '').includes('@')) throw unreadableUrl()
}

export function unreadableUrl(): FeedError {
  const message = `The database's address cannot be read. In a user name or a password, write "/" as %2F, "?" as %3F, "#" as %23, "@" as %40 and "%" as %25. Also check its host and port.`
  return new FeedError('SOURCE', message)
}

/** Prisma's addresses say in `?schema=` where the tables are. */
export function schemaInUrl(url: string): string | undefined {
  return parametersOf(url).get('schema') ?? undefined
}

/**
 * The address for `pg`, and the one to use if the server has no TLS. Left alone, `pg` takes each
 * `sslmode` for `verify-full`, and prints a long warning. We keep that meaning only for `require`,
 * since programs that use `pg` rely on it.
 */
export function driverUrls(url: string): [first: string, withoutTls?: string] {
  const parameters = parametersOf(url)
  const mode = parameters.get('sslmode')
  const hasAuthority = parameters.has('sslrootcert')
  const withMode = (other: string) => url.replace(/(?<=[?&]sslmode=)[^&]*/g, other)
  if (mode === 'prefer' || mode === 'allow')
    return [withMode(hasAuthority ? 'verify-full' : 'no-verify'), withMode('disable')]
  if (parameters.has('uselibpqcompat')) return [url]
  if (mode === 'verify-ca' && hasAuthority) return [withMode('verify-ca&uselibpqcompat=true')]
  return [mode === 'require' || mode === 'verify-ca' ? withMode('verify-full') : url]
}

function parametersOf(url: string): URLSearchParams {
  return new URLSearchParams(/\?.*/s.exec(url)?.[0])
}
