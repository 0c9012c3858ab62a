import { unescape } from 'node:querystring'
import { SourceUnavailableError } from '../local-server-error.js'
import type { StartContext } from '../local-server-options.js'

/**
 * Yields the bytes at a URL. Throws `SourceUnavailableError` on any failure to get them all, or if
 * nothing arrives for `idleTimeoutMs`.
 */
export async function* download(
  url: URL,
  idleTimeoutMs: number,
  { signal, onDownload }: Pick<StartContext, 'signal'> & Partial<Pick<StartContext, 'onDownload'>>,
): AsyncGenerator<Uint8Array> {
  const address = url.origin + url.pathname
  const idle = new AbortController()
  const timer = setTimeout(() => idle.abort(new Error('no answer')), idleTimeoutMs)
  try {
    const response = await fetch(address, {
      headers: { 'accept-encoding': 'identity', ...authorization(url) },
      signal: AbortSignal.any([signal, idle.signal]),
    })
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`)
    const total = Number(response.headers.get('content-length')) || undefined
    let done = 0
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      onDownload?.((done += chunk.length), total)
      yield chunk
      timer.refresh()
    }
  } catch (error) {
    signal.throwIfAborted()
    throw new SourceUnavailableError(`${address} could not be downloaded (${reasonOf(error)}).`)
  } finally {
    clearTimeout(timer)
    idle.abort()
  }
}

/** `fetch` refuses a URL that holds credentials. */
function authorization({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {}
  const pair = Buffer.from(`${unescape(username)}:${unescape(password)}`)
  return { authorization: `Basic ${pair.toString('base64')}` }
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return (error.cause !== undefined && reasonOf(error.cause)) || error.message
}
