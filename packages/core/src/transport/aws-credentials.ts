import { isRecord } from '@es-schema/schema'
import { invalid } from '../arguments/invalid.js'
import { EsError, isEsError } from '../errors/es-error.js'
import { SharedAttempt } from './shared-attempt.js'

export interface AwsCredentials {
  /** The id of the access key. */
  readonly accessKeyId: string
  /** The secret of the access key. */
  readonly secretAccessKey: string
  /** The token that comes with temporary credentials. */
  readonly sessionToken?: string | undefined
  /** When temporary credentials expire. */
  readonly expiration?: Date | undefined
}

/** Credentials are fetched again this long before they expire, so that none does on its way. */
const RENEWAL_MS = 60_000

export function expectAwsCredentials(value: unknown): AwsCredentials {
  const { accessKeyId, secretAccessKey, sessionToken = '' } = isRecord(value) ? value : {}
  const isWhole = [accessKeyId, secretAccessKey, sessionToken].every(
    (part) => typeof part === 'string',
  )
  if (isWhole && accessKeyId && secretAccessKey) return value as AwsCredentials
  throw invalid(
    'awsCredentials',
    'Expected { accessKeyId, secretAccessKey }, or a function that gives that.',
  )
}

/** Keeps credentials until they are about to expire, or until `renew`. */
export function cachedCredentials(fetchCredentials: () => unknown) {
  const cache = new SharedAttempt(() => readCredentials(fetchCredentials))
  const renew = () => void cache.reset()
  async function get() {
    const expiration = cache.value?.expiration
    if (expiration && new Date(expiration).getTime() - Date.now() < RENEWAL_MS) renew()
    const { accessKeyId, secretAccessKey, sessionToken } = await cache.get()
    return { accessKeyId, secretAccessKey, ...(sessionToken && { sessionToken }) }
  }
  return { get, renew }
}

async function readCredentials(fetchCredentials: () => unknown): Promise<AwsCredentials> {
  try {
    return expectAwsCredentials(await fetchCredentials())
  } catch (error) {
    if (isEsError(error)) throw error
    const reason = error instanceof Error ? error.message : 'no reason was given'
    const fix =
      'Set AWS_PROFILE, or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or run with a role.'
    throw new EsError('AUTH', `There are no AWS credentials to sign with (${reason}). ${fix}`, {
      status: 401,
    })
  }
}
