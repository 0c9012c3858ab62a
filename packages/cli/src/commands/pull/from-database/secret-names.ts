import type { Column, Table } from '@es-schema/feed/internal'
import { snakeCase } from '@es-schema/schema'

// These are matched against a name's words, in lower case with spaces between them.
const ANYWHERE = 'passw(or)?d|passphrase|passcode|secret(?!ar)|credential'
const WORD_END = 'token|hash|(api|private|access|signing|encryption|license|session|auth) ?key'
const WORD = 'pass|pwd?|salt|digest|encrypted|t?otp|jwt|ssn|cv[vc]|iban'
const PHRASE = '(card|social security) number|credit card|(recovery|backup|reset|verification) code'
const SECRET = `${ANYWHERE}|(${WORD_END})(e?s)?\\b|\\b(${WORD}|${PHRASE})s?\\b`

const SECRET_TEXT = new RegExp(SECRET)
/** A number is a secret as `otp` or `reset_code`, but not as `token_count` or `total_tokens`. */
const SECRET_NUMBER = new RegExp(`(${SECRET}|\\bpin)(?<!s)$`)
const SECRET_TABLE = new RegExp(`(${SECRET})$|password|^(user |auth )?sessions?$`)

/** Booleans, times and enums, such as `password_changed_at`, give no secret away. */
export function isSecretColumn({ name, type }: Column): boolean {
  const { category } = type.element ?? type
  if ('BDET'.includes(category)) return false
  const words = wordsOf(name)
  return SECRET_NUMBER.test(words) || (category !== 'N' && SECRET_TEXT.test(words))
}

/** In a table such as `api_key`, the secret may be in a column of any name. */
export function isSecretTable({ name }: Table): boolean {
  return SECRET_TABLE.test(wordsOf(name))
}

function wordsOf(name: string): string {
  return snakeCase(name)
    .replace(/[^a-z]+/g, ' ')
    .trim()
}
