import { isRecord, own } from '@es-schema/schema'
import { useState } from 'preact/hooks'

/** A cookie, since local storage belongs to one port, and Studio takes a new one at each start. */
const COOKIE = 'es-schema-hidden-columns'
const COOKIE_OPTIONS = `max-age=${400 * 86_400}; path=/; samesite=strict`
/** A browser drops a cookie of more than 4,096 bytes. */
const MAX_LENGTH = 4000

/** The paths of the columns that the user has hidden for a model, and their setter. */
export function useHiddenColumns(model: string): [string[], (paths: string[]) => void] {
  const [hidden, setHidden] = useState(() => {
    const paths = own(readCookie(), model)
    return Array.isArray(paths) ? paths.map(String) : []
  })
  return [
    hidden,
    (paths) => {
      setHidden(paths)
      const others = Object.entries(readCookie()).filter(([name]) => name !== model)
      writeCookie(paths.length > 0 ? [...others, [model, paths]] : others)
    },
  ]
}

function readCookie(): Record<string, unknown> {
  const pair = document.cookie.split('; ').find((each) => each.startsWith(`${COOKIE}=`))
  try {
    const parsed: unknown = JSON.parse(decodeURIComponent(pair?.slice(COOKIE.length + 1) ?? '{}'))
    return isRecord(parsed) ? parsed : {}
  } catch {
    return {}
  }
}

/** If they do not all fit, the models that were changed longest ago are forgotten. */
function writeCookie(models: readonly (readonly [string, unknown])[]): void {
  const value = encodeURIComponent(JSON.stringify(Object.fromEntries(models)))
  if (value.length > MAX_LENGTH) writeCookie(models.slice(1))
  else document.cookie = `${COOKIE}=${value}; ${COOKIE_OPTIONS}`
}
