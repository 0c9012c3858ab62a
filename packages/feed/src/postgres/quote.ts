/** A name of a schema, table or column, as SQL. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

/** A string constant that means the same under any setting of `standard_conforming_strings`. */
export function quoteText(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`
  return text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted
}

/** The body of a function, between dollar quotes that it does not hold itself. */
export function quoteBody(body: string): string {
  let tag = '$$'
  while (body.includes(tag)) tag = `$${'_'.repeat(tag.length - 1)}$`
  return `${tag}\n${body}\n${tag}`
}

/** Splits `shop."a.b"` at the separators that stand outside double quotes. */
export function splitOutsideQuotes(text: string, separator: RegExp): string[] {
  const parts = ['']
  const tokens = new RegExp(`("(?:[^"]|"")*")|(${separator.source})|[^]`, 'gi')
  for (const [token, , isSeparator] of text.matchAll(tokens)) {
    if (isSeparator === undefined) parts[parts.length - 1] += token
    else parts.push('')
  }
  return parts.map((part) => part.trim())
}

/** The names in `shop.book` or `"Shop"."Book"`, without their quotes. */
export function parseQualifiedName(text: string): string[] {
  return splitOutsideQuotes(text, /\./).map((part) =>
    /^".*"$/s.test(part) ? part.slice(1, -1).replaceAll('""', '"') : part,
  )
}

/** A column as `id`, `book.id` or `shop.book.id` names it. */
export interface ColumnName {
  readonly name: string
  readonly table: string | undefined
  readonly schema: string | undefined
}

export function parseColumnNames(text: string, separator = /,/): ColumnName[] {
  return splitOutsideQuotes(text, separator).map((item) => {
    const [name = '', table, schema] = parseQualifiedName(item).reverse()
    return { name, table, schema }
  })
}

/** A name as a schema file or a message writes it: in quotes only where it would be misread. */
export function plainName(name: string): string {
  return /^[\p{L}\p{N}_$]+$/u.test(name) ? name : quoteName(name)
}
