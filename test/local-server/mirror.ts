import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { create } from 'tar'

/** Packs a folder of `dir` as the vendors do, with one top folder. */
export function archiveOf(dir: string, top: string) {
  return buffer(create({ cwd: dir, gzip: { level: 0 }, follow: true }, [top]))
}

/** A loopback stand-in for the download site. `intercept` returns true for what it has handled. */
export async function startMirror(archive: Buffer) {
  const checksum = createHash('sha512').update(archive).digest('hex')
  const server = createServer((request, response) => {
    mirror.requests.push(request)
    if (mirror.intercept?.(request, response)) return
    response.end(isChecksum(request) ? `${checksum}  archive.tar.gz\n` : archive)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const mirror = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/files`,
    requests: [] as IncomingMessage[],
    intercept: undefined as
      ((request: IncomingMessage, response: ServerResponse) => unknown) | undefined,
    downloads: () => mirror.requests.filter((request) => !isChecksum(request)).length,
    async [Symbol.asyncDispose]() {
      server.closeAllConnections()
      await new Promise((resolve) => server.close(resolve))
    },
  }
  return mirror
}

export function isChecksum(request: IncomingMessage) {
  return request.url!.endsWith('.sha512')
}
