import { EsError } from '../errors/es-error.js'
import { serverError } from './server-error.js'

// The official client keeps only the message of a socket error. With several addresses for one
// name the message is empty, and it writes "connection failed" instead.
const NOT_REACHED = /^(connect |getaddrinfo |connection failed|Connect Timeout|There are no living)/
const NO_TUNNEL = /^(Bad response: \d+|Proxy timeout)/
const CERTIFICATE_REFUSED = /alert.(certificate|bad.certificate|unknown.ca|unsupported.cert)/i
const UNTRUSTED = /certificate|invalid CA|altnames|fingerprint/i
const NOT_TLS = /wrong.version.number|packet length too long/i

/** The official client's own error holds the request's headers, so only its message is passed on. */
export function connectionError(url: string, failure: unknown, proxy?: string): EsError {
  const reason = withoutCredentials(failure instanceof Error ? failure.message : String(failure))
  const fail = (message: string, sent: boolean) =>
    new EsError('CONNECTION', message, { url, sent }, { cause: new Error(reason) })

  if (reason === 'Bad response: 407') return serverError(407, {})
  if (proxy !== undefined && (NO_TUNNEL.test(reason) || NOT_REACHED.test(reason)))
    return fail(
      `Cannot reach ${url} through the proxy at ${proxy} (${reason}). Check \`proxy\`, and the url.`,
      false,
    )
  if (CERTIFICATE_REFUSED.test(reason)) {
    const fix = 'Set `certFile` and `keyFile` to one that it trusts.'
    return fail(`${url} wants a client certificate, and got none that it accepts. ${fix}`, false)
  }
  if (UNTRUSTED.test(reason)) {
    const fix =
      'Set `caFile` to the certificate of the authority that signed it, and use a host name that it lists.'
    return fail(`The certificate of ${url} is not trusted (${reason}). ${fix}`, false)
  }
  if (NOT_TLS.test(reason)) return fail(`${url} does not speak TLS. Use http:// in the url.`, false)
  if (NOT_REACHED.test(reason)) {
    return fail(
      `Cannot reach Elasticsearch at ${url} (${reason}). Check that it runs, and the url.`,
      false,
    )
  }
  const hint = url.startsWith('http:')
    ? ' If the server has TLS on, use https:// in the url.'
    : ' If the server wants a client certificate, check `certFile`.'
  return fail(`The connection to ${url} was lost before the answer came (${reason}).${hint}`, true)
}

export function foreignResponseError(
  url: string,
  status: number,
  text: string,
): EsError<'CONNECTION'> {
  const what = /^\s*</.test(text) ? 'an HTML page' : 'something other than JSON'
  const fix = 'Check that the url points at Elasticsearch, and any proxy in front of it.'
  return new EsError('CONNECTION', `${url} answered ${status} with ${what}. ${fix}`, {
    url,
    status,
    sent: true,
  })
}

export function timeoutError(url: string, timeout: number): EsError<'TIMEOUT'> {
  const message = `${url} did not answer within ${timeout} ms. Check the server, or raise \`timeout\`.`
  return new EsError('TIMEOUT', message, { timeout })
}

export function withoutCredentials(text: string): string {
  return text.replace(/(?<=:\/\/)[^/\s]*@/g, '')
}
