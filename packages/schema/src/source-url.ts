const PASSWORD_IN_LOGIN = /^(\w+:\/\/[^:/?#]*):[^/?#]+@/
const PASSWORD_PARAMETER = /^(?:ssl)?password=./i

/**
 * Whether the text is a connection string of Postgres. An unencoded "/" or "#" in a password would
 * make its rest the database's name or a fragment, so an "@" there is refused.
 */
export function isSourceUrl(text: string): boolean {
  // A login without a host is for a socket, whose folder is in the parameter "host".
  const withHost = text.replace('@/', '@localhost/')
  if (!/^postgres(?:ql)?:\/\//i.test(text) || !URL.canParse(withHost)) return false
  const { pathname, hash } = new URL(withHost)
  return !(pathname + hash).includes('@')
}

/** A connection string with no password in its login or its parameters. The user's name stays. */
export function withoutSourcePassword(url: string): string {
  const [address = '', ...rest] = url.replace(PASSWORD_IN_LOGIN, '$1@').split('?')
  if (rest.length === 0) return address
  const parameters = rest.join('?').split('&')
  const kept = parameters.filter((parameter) => !PASSWORD_PARAMETER.test(parameter))
  return kept.length === 0 ? address : `${address}?${kept.join('&')}`
}
