/** The server refuses a request line over 4 KB; the rest is for the query and a proxy's path. */
const MAX_PATH_BYTES = 3500

/**
 * The names, or the narrowest patterns that cover them and fit in a request line. Long names are
 * cut to a prefix and `*`, one character shorter each round, until the list fits.
 */
export function namePatterns(names: readonly string[]): string[] {
  const letters = names.map((name) => [...name])
  let patterns = [...names]
  let length = Math.max(...letters.map((name) => name.length))
  while (patterns.map(encodeURIComponent).join().length > MAX_PATH_BYTES) {
    length--
    const cut = letters.map((name) =>
      name.length < length ? name.join('') : `${name.slice(0, length).join('')}*`,
    )
    patterns = [...new Set(cut)]
  }
  return patterns
}
