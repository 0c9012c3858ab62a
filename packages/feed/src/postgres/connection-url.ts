import { configured } from '@es-schema/core'
import type { Source } from '@es-schema/schema'
import { FeedError } from '../feed-error.js'

/** A password that holds one of `/?#` as it is ends the address early, and the rest would be shown. */
const UNESCAPED_PASSWORD = /^[^/]*\/\/[^/?#@]*:[^@]*[/?#][^@]*@/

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
  if (!/^postgres(ql)?:\/\//i.test(url)) {
    const message = `The database's address must start with postgresql://, as in postgresql://localhost:5432/shop.`
    throw new FeedError('SOURCE', message)
  }
  if (UNESCAPED_PASSWORD.test(url)) throw unreadableUrl()
}

export function unreadableUrl(): FeedError {
  const message = `The database's address cannot be read. In a user name or a password, write "/" as %2F, "?" as %3F, "#" as %23, "@" as %40 and "%" as %25.`
  return new FeedError('SOURCE', message)
}

/** Prisma's addresses say in `?schema=` where the tables are. */
export function schemaInUrl(url: string): string | undefined {
  return new URLSearchParams(url.split('?')[1]).get('schema') ?? undefined
}
