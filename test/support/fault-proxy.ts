import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { gunzipSync } from 'node:zlib'

export interface ProxiedRequest {
  method: string
  path: string
  query: Record<string, string>
  headers: http.IncomingHttpHeaders
  body: string
  /** What the server answered, once it has. */
  status?: number
}

interface Answer {
  status: number
  headers?: http.OutgoingHttpHeaders
  body?: string | object
}

type ServerAnswer = Required<Answer> & { body: string }
type Awaitable<T> = T | Promise<T>

export type Fault =
  | { drop: 'before' | 'after' }
  | { answer: Answer }
  | { rewrite: (answer: ServerAnswer) => Awaitable<Partial<Answer> | undefined | void> }
  | { silent: true }
  | { halfway: 'drop' | 'stall' }

/** Decides one request's fate. Nothing lets it pass; awaiting in here holds it. */
type Rule = (request: ProxiedRequest) => Awaitable<Fault | undefined | void>
const NO_SUCH_PAGE = { status: 404, body: '<html>Not found</html>' }

type Match = RegExp | ((request: ProxiedRequest) => boolean)

/**
 * A loopback proxy in front of a real server, which records requests and injects faults.
 * With `pathPrefix` it serves only below that path, as a gateway would.
 */
export async function startFaultProxy(target = process.env.ES_SCHEMA_TEST_URL!, pathPrefix = '') {
  const proxy = new FaultProxy(target, pathPrefix)
  await proxy.resume()
  return proxy
}

class FaultProxy {
  readonly requests: ProxiedRequest[] = []
  rule: Rule | undefined
  #port = 0
  readonly #waiting: { match: Match; rule: Rule }[] = []
  readonly #ruleErrors: unknown[] = []
  readonly #agent = new http.Agent({ keepAlive: true })
  readonly #server = http.createServer({ keepAliveTimeout: 0 }, (incoming, response) => {
    this.#handle(incoming, response).catch(() => response.destroy())
  })

  constructor(
    private readonly target: string,
    private readonly pathPrefix: string,
  ) {}

  get url() {
    return `http://127.0.0.1:${this.#port}${this.pathPrefix}`
  }

  /** Applies a fault to the next request that matches; a pattern sees "METHOD /path?query". */
  once(match: Match, fault: Fault | Rule): Promise<ProxiedRequest> {
    return new Promise((resolve) => {
      const rule: Rule = (request) => {
        resolve(request)
        return typeof fault === 'function' ? fault(request) : fault
      }
      this.#waiting.push({ match, rule })
    })
  }

  openSockets(): Promise<number> {
    return promisify(this.#server.getConnections).call(this.#server)
  }

  /** Cuts every connection and refuses new ones. */
  async stop() {
    const closed = new Promise((resolve) => this.#server.close(resolve))
    this.#server.closeAllConnections()
    await closed
  }

  /** Accepts connections again, on the same port. */
  async resume() {
    await once(this.#server.listen(this.#port, '127.0.0.1'), 'listening')
    this.#port = (this.#server.address() as AddressInfo).port
  }

  async close() {
    await this.stop()
    this.#agent.destroy()
    if (this.#ruleErrors.length > 0) throw this.#ruleErrors[0]
  }

  [Symbol.asyncDispose]() {
    return this.close()
  }

  async #handle(incoming: http.IncomingMessage, response: http.ServerResponse) {
    const bytes = await buffer(incoming)
    if (!incoming.url!.startsWith(`${this.pathPrefix}/`)) return send(response, NO_SUCH_PAGE)
    incoming.url = incoming.url!.slice(this.pathPrefix.length)
    const request = describe(incoming, bytes)
    this.requests.push(request)
    const rule = this.#ruleFor(request, `${incoming.method} ${incoming.url}`)
    const fault = (await this.#guard(() => rule?.(request))) || {}
    if ('silent' in fault) return
    if ('answer' in fault) return send(response, fault.answer)
    if ('drop' in fault && fault.drop === 'before') return response.destroy()
    const answer = await this.#forward(incoming, bytes)
    request.status = answer.status
    if ('drop' in fault) return response.destroy()
    if ('halfway' in fault) {
      const half = answer.body.slice(0, answer.body.length >> 1)
      response.writeHead(answer.status, answer.headers)
      return response.write(half, () => fault.halfway === 'drop' && response.destroy())
    }
    const changes = 'rewrite' in fault ? await this.#guard(() => fault.rewrite(answer)) : undefined
    send(response, { ...answer, ...changes })
  }

  #ruleFor(request: ProxiedRequest, line: string) {
    const at = this.#waiting.findIndex(({ match }) =>
      match instanceof RegExp ? match.test(line) : match(request),
    )
    return at < 0 ? this.rule : this.#waiting.splice(at, 1)[0].rule
  }

  /** A rule that throws would pass for a dropped connection, so `close` throws it again. */
  async #guard<T>(callback: () => Awaitable<T>) {
    try {
      return await callback()
    } catch (error) {
      this.#ruleErrors.push(error)
      throw error
    }
  }

  async #forward({ method, url, headers }: http.IncomingMessage, bytes: Buffer) {
    const { 'accept-encoding': encoding, 'transfer-encoding': chunked, host, ...kept } = headers
    const outgoing = http.request(this.target, {
      method,
      path: url,
      headers: { ...kept, 'content-length': bytes.length },
      agent: this.#agent,
    })
    const [answer] = await once(outgoing.end(bytes), 'response')
    const body = (await buffer(answer)).toString()
    return { status: answer.statusCode, headers: answer.headers, body } as ServerAnswer
  }
}

function describe({ method, url, headers }: http.IncomingMessage, bytes: Buffer): ProxiedRequest {
  const [path, search] = url!.split('?')
  const body = (headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes).toString()
  const query = Object.fromEntries(new URLSearchParams(search))
  return { method: method!, path, query, headers, body }
}

function send(response: http.ServerResponse, { status, headers = {}, body = '' }: Answer) {
  const { 'content-length': length, 'transfer-encoding': chunked, ...kept } = headers
  response.writeHead(status, { 'content-type': 'application/json', ...kept })
  response.end(typeof body === 'string' ? body : JSON.stringify(body))
}
