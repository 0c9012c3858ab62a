const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`
const V4 = String.raw`(?:${OCTET}\.){3}${OCTET}`
const GROUP = '[0-9a-fA-F]{1,4}'
const LAST_32_BITS = `(?:${GROUP}:${GROUP}|${V4})`

/** Exactly `count` groups at the end of an address, where an IPv4 address counts as two. */
function lastGroups(count: number): string {
  return count < 2 ? GROUP.repeat(count) : `(?:${GROUP}:){${count - 2}}${LAST_32_BITS}`
}

/** Eight groups, or at most seven around `::`, as in RFC 3986. */
const V6_FORMS = [
  lastGroups(8),
  ...Array.from({ length: 8 }, (_, after) => {
    const before = after === 7 ? '' : `(?:${GROUP}(?::${GROUP}){0,${6 - after}})?`
    return `${before}::${lastGroups(after)}`
  }),
]
const ADDRESS = new RegExp(`^(?:${[V4, ...V6_FORMS].join('|')})$`)

/** An IPv4 or IPv6 address, without a zone such as `%eth0`. Browsers have no `net.isIP`. */
export function isIpAddress(text: string): boolean {
  return ADDRESS.test(text)
}
