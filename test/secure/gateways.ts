import { createHash, createHmac } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import { connect } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { serverUrl } from '../support/client.js'

async function listen(server, protocol = 'http') {
  const sockets = new Set()
  server.on('connection', (socket) => sockets.add(socket))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  return `${protocol}://127.0.0.1:${server.address().port}`
}

function forward(origin, path, { method, headers }, body, response) {
  const outgoing = http.request(origin, { method, path, headers, agent: false }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
  )
  outgoing.on('error', () => response.destroy()).end(body)
}

/** TLS in front of the test server, for clients with a certificate that `ca` signed. */
export function startTlsGateway(tls) {
  const server = https.createServer({ ...tls, requestCert: true }, async (request, response) =>
    forward(serverUrl, request.url, request, await buffer(request), response),
  )
  return listen(server, 'https')
}

/** A forward proxy that wants this login, and reaches only `target`. `seen` has each method. */
export async function startForwardProxy(login, target) {
  const seen = []
  const { host, port, origin } = new URL(target)
  const admits = ({ headers }) =>
    headers['proxy-authorization'] === `Basic ${Buffer.from(login).toString('base64')}`
  const server = http.createServer(async (request, response) => {
    seen.push(request.method)
    const body = await buffer(request)
    if (!admits(request)) return response.writeHead(407).end('<html>Who are you?</html>')
    if (!request.url.startsWith(`${origin}/`)) return response.writeHead(403).end()
    delete request.headers['proxy-authorization']
    forward(origin, request.url.slice(origin.length), request, body, response)
  })
  server.on('connect', (request, socket) => {
    seen.push('CONNECT')
    socket.on('error', () => {})
    if (!admits(request)) return socket.end('HTTP/1.1 407 Who are you?\r\n\r\n')
    if (request.url !== host) return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    const tunnel = connect(port, '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n')
      socket.pipe(tunnel).pipe(socket)
    })
    tunnel.on('error', () => socket.destroy())
    socket.on('close', () => tunnel.destroy())
  })
  return { url: await listen(server), seen }
}

const sha256 = (data) => createHash('sha256').update(data).digest('hex')
const hmac = (key, data) => createHmac('sha256', key).update(data).digest()
const escape = (text) =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  )

/**
 * Checks each request's SigV4 signature by Amazon's description, with no code of the signer, and
 * passes it on to the test server. `keys` maps each valid key id to its secret and session token.
 */
export async function startSigningGateway(keys, { scope = 'eu-west-1/es', pathPrefix = '' } = {}) {
  const gateway = { url: '', keys, accepted: [], refused: [], failures: 0 }
  const server = http.createServer(async (request, response) => {
    const body = await buffer(request)
    const { keyId, message } = verify(request, body, gateway.keys, scope)
    if (message) {
      gateway.refused.push(message)
      return response.writeHead(403).end(JSON.stringify({ message }))
    }
    gateway.accepted.push({ keyId, url: request.url, headers: request.headers })
    if (gateway.failures > 0) return void (gateway.failures--, response.writeHead(503).end('{}'))
    forward(serverUrl, request.url.slice(pathPrefix.length), request, body, response)
  })
  gateway.url = (await listen(server)) + pathPrefix
  return gateway
}

function verify({ method, url, headers }, body, keys, scope) {
  const [, keyId, signedHeaders, signature] =
    /^AWS4-HMAC-SHA256 Credential=(\w+)\/\S+, SignedHeaders=(\S+), Signature=(\w+)$/.exec(
      headers.authorization,
    ) ?? []
  if (!keyId) return { message: 'User: anonymous is not authorized to perform: es:ESHttpGet' }
  const { secret, token } = keys[keyId] ?? {}
  if (!secret || token !== headers['x-amz-security-token'])
    return { message: 'The security token included in the request is expired' }

  const [path, search] = url.split('?')
  const names = signedHeaders.split(';')
  const canonical = [
    method,
    path.split('/').map(escape).join('/'),
    [...new URLSearchParams(search)]
      .map((pair) => pair.map(escape).join('\0'))
      .sort()
      .join('&')
      .replaceAll('\0', '='),
    names.map((name) => `${name}:${headers[name]}\n`).join(''),
    signedHeaders,
    sha256(body),
  ].join('\n')
  const time = headers['x-amz-date']
  const fullScope = `${time.slice(0, 8)}/${scope}/aws4_request`
  const key = fullScope.split('/').reduce(hmac, `AWS4${secret}`)
  const expected = hmac(key, ['AWS4-HMAC-SHA256', time, fullScope, sha256(canonical)].join('\n'))
  const mustBeSigned = ['host', ...Object.keys(headers).filter((name) => name.startsWith('x-amz-'))]
  const isWhole =
    mustBeSigned.every((name) => names.includes(name)) &&
    headers['x-amz-content-sha256'] === sha256(body)
  if (isWhole && expected.toString('hex') === signature) return { keyId }
  return {
    message: `The request signature we calculated does not match the signature you provided.\n\nThe Canonical String for this request should have been\n'${canonical}'`,
  }
}
