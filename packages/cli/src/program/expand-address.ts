const REFERENCE = /\$\{([A-Za-z_]\w*)(?::?-([^}]*))?\}/g

/**
 * Expands `${NAME}` and `${NAME:-fallback}` in an address that could not work as it is written.
 * Anything else stays as it is, since a password, even inside an address, may hold such text.
 * An address of Postgres is expanded in its login too, since the same line serves Prisma and Compose.
 */
export function expandAddress(text: string, variables: NodeJS.ProcessEnv): string {
  const expanded = expand(text, variables, [])
  if (/^postgres(ql)?:\/\//.test(expanded)) return expanded
  if (text.slice(text.lastIndexOf('@') + 1).search(REFERENCE) < 0) return text
  return /^https?:\/\//.test(expanded) ? expanded : text
}

/** A name that is not set, or that refers to itself, stays, and the client's error points to it. */
function expand(text: string, variables: NodeJS.ProcessEnv, within: readonly string[]): string {
  return text.replace(REFERENCE, (reference, name: string, fallback: string | undefined) => {
    const value =
      Object.hasOwn(variables, name) && !within.includes(name) ? variables[name] : undefined
    return value ? expand(value, variables, [...within, name]) : (fallback ?? value ?? reference)
  })
}
