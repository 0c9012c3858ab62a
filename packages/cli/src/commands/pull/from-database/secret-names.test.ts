import { expect, test } from 'vitest'
import { isSecretColumn, isSecretTable } from './secret-names.js'

const secretsAmong = (names, category) =>
  names.filter((name) => isSecretColumn({ name, type: { category } }))

test('a secret is known by its words, in any spelling', () => {
  const secrets = ['password', 'hashedPassword', 'PWD', 'refresh_token', 'apikey', 'stripeApiKey']
  const more = ['client_secret', 'tokenhash', 'salt', 'recovery_codes', 'encrypted_note', 'ssn']
  const plain = ['hashtag', 'secretary', 'passenger', 'tokenizer', 'sort_key', 'basalt', 'zip_code']
  expect(secretsAmong([...secrets, ...more, ...plain], 'S')).toEqual([...secrets, ...more])
  expect(secretsAmong(['otp', 'pin', 'token_count', 'total_tokens'], 'N')).toEqual(['otp', 'pin'])
  expect(secretsAmong(['has_password'], 'B')).toEqual([])
})

test('a table of secrets is known by its name', () => {
  const secrets = ['Session', 'api_keys', 'password_resets', 'VerificationToken']
  const names = [...secrets, 'training_session', 'token_price']
  expect(names.filter((name) => isSecretTable({ name }))).toEqual(secrets)
})
