/** Up to the last `@`, since people paste passwords that hold `@` or `/` unescaped. */
const URL_CREDENTIALS = /(\b[a-z][a-z0-9+.-]{0,15}:\/\/)(?:[^\s/:]*:[^\s]*|[^\s/]+)@/gi

/** Hides the user name and password of every URL in a text. */
export function redact(text: string): string {
  return text.replace(URL_CREDENTIALS, '$1***@')
}
