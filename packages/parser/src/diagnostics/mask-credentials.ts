const SECRET_KEY = String.raw`\b(?:(?:ssl|pg)?pas+w\w{0,4}|pass|\w{0,4}pass_?phrase|pwd|api_?key|secret|token)["']?`
const ASSIGNMENT = String.raw`[ \t]*(?:[=:]|(?=["'“]))\s*`
const ENV_NAME = String.raw`(?:env\(\s*"\w*"\s*[,)]?(?:(?<=,)\s*)?)?`

/** The rest of the line after a key that holds a secret, even if that key or its value is mistyped. */
const AFTER_SECRET_KEY = new RegExp(
  String.raw`(${SECRET_KEY}${ASSIGNMENT}${ENV_NAME})([^\r\n]*)`,
  'gi',
)
const USER_IN_URL = /(:\/\/|"(?=[^\s"/:]{1,200}:(?!\/\/)))([^\s"]{1,2000})(?=@)/g
/** People paste a database's password as it is, with spaces and quotes that they did not encode. */
const USER_IN_DATABASE_URL = /(postgres\w{0,2}:\/\/)((?:[^"\\\r\n?]|\\.){1,2000})(?=@)/gi

/** Diagnostics end up in build logs. The text keeps its length, so that offsets still hold. */
export function maskCredentials(text: string): string {
  const mask = (_: string, kept: string, secret: string) => kept + secret.replace(/[^\s"()]/g, '*')
  return text
    .replace(USER_IN_DATABASE_URL, mask)
    .replace(AFTER_SECRET_KEY, mask)
    .replace(USER_IN_URL, mask)
}
