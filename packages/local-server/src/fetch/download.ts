import { unescape } from 'node:querystring'
import { SourceUnavailable } from '../local-server-error.js'
import type { Context } from '../local-server-options.js'

/**
 * The bytes at a URL. Any failure to get them all, or a silence longer than `patience`
 * milliseconds, is `SourceUnavailable`.
 */
export async function* download(
  url: URL,
  patience: number,
  { signal, onDownload }: Pick<Context, 'signal'> & Partial<Pick<Context, 'onDownload'>>,
): AsyncGenerator<Uint8Array> {
  const address = url.origin + url.pathname
  const silence = new AbortController()
  const timer = setTimeout(() => silence.abort(new Error('no answer')), patience)
  try {
    const response = await fetch(address, {
      headers: { 'accept-encoding': 'identity', ...authorization(url) },
      signal: AbortSignal.any([signal, silence.signal]),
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
    throw new SourceUnavailable(`${address} could not be downloaded (${reasonOf(error)}).`)
  } finally {
    clearTimeout(timer)
    silence.abort()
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
