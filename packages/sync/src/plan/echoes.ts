import { isJsonObject, own, type JsonValue } from '@es-schema/schema'

/**
 * Whether the server's `echo` can be its spelling of `sent`. It writes numbers and booleans as
 * text, wraps one value in a list or a script in an object, and adds keys of its own.
 * With `mayOmit`, it may have left out keys too, as it does with defaults.
 */
export function echoes(echo: JsonValue | undefined, sent: JsonValue, mayOmit = false): boolean {
  if (echo === undefined || echo === null) return mayOmit || sent === null
  if (Array.isArray(echo) || Array.isArray(sent)) {
    const [echoed, items] = [[echo].flat(), [sent].flat()]
    return (
      echoed.length === items.length &&
      items.every((item, position) => echoes(echoed[position], item, mayOmit))
    )
  }
  if (isJsonObject(sent)) {
    return (
      isJsonObject(echo) &&
      Object.entries(sent).every(([key, value]) => echoes(own(echo, key), value, mayOmit))
    )
  }
  if (isJsonObject(echo)) return echo.source === sent
  return String(echo) === String(sent) || (typeof sent === 'number' && Number(echo) === sent)
}
