import { createHash, createHmac } from 'node:crypto'
import { parse } from 'node:querystring'
import type {
  BaseConnection,
  Connection,
  ConnectionRequestOptions,
  ConnectionRequestParams,
} from '@elastic/elasticsearch'
import type { AwsService } from '@es-schema/schema'
import { cachedCredentials, type AwsCredentials } from './aws-credentials.js'
import { loadCredentialChain, loadSigner } from './load-aws.js'

export interface AwsSigning {
  readonly region: string
  readonly service: AwsService
  /** Undefined stands for Amazon's credential chain. */
  readonly credentials: AwsCredentials | (() => unknown) | undefined
}

/**
 * A connection class that signs each request with SigV4. Signing there, and not in `exchange`, also
 * covers pings and the requests of `officialClient`, after any compression.
 */
export async function signingConnection(
  Base: typeof BaseConnection,
  signing: AwsSigning,
): Promise<{ Connection: typeof BaseConnection; renewCredentials: () => void }> {
  const { region, service, credentials: given } = signing
  const SignatureV4 = await loadSigner()
  const fetchCredentials =
    given === undefined
      ? await loadCredentialChain()
      : typeof given === 'function'
        ? given
        : () => given
  const { get: credentials, renew: renewCredentials } = cachedCredentials(fetchCredentials)
  const signer = new SignatureV4({ region, service, credentials, sha256: Sha256 })

  class SigningConnection extends Base {
    constructor(...args: ConstructorParameters<typeof Base>) {
      super(...args)
      const { protocol, hostname, host, pathname } = this.url
      const send = this.request.bind(this)
      this.request = (async (
        params: ConnectionRequestParams,
        options: ConnectionRequestOptions,
      ) => {
        const { method, body, querystring = '' } = params
        const path = pathname.replace(/\/$/, '') + params.path
        const query = parse(querystring) as Record<string, string | string[]>
        // No other header is signed: proxies change some, and "aoss" refuses a signed content-length.
        const { headers } = await signer.sign({
          method,
          protocol,
          hostname,
          path,
          query,
          body,
          headers: { host },
        })
        options.signal?.throwIfAborted()
        return send({ ...params, headers: { ...params.headers, ...headers } }, options)
      }) as Connection['request']
    }
  }
  return { Connection: SigningConnection, renewCredentials }
}

/** The hash that the signer takes. With a key it is an HMAC. */
class Sha256 {
  readonly #hash: ReturnType<typeof createHash | typeof createHmac>

  constructor(key?: string | ArrayBuffer | ArrayBufferView) {
    this.#hash = key === undefined ? createHash('sha256') : createHmac('sha256', key as Uint8Array)
  }

  update(data: string | ArrayBuffer | ArrayBufferView): void {
    this.#hash.update(data as Uint8Array)
  }

  digest(): Promise<Uint8Array> {
    return Promise.resolve(this.#hash.digest())
  }
}
