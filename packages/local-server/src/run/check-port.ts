import { createServer } from 'node:net'
import { hasCode, LocalServerError } from '../local-server-error.js'

/** Fails now, rather than after a download and a start, if the port cannot be had. */
export async function checkPort(port: number): Promise<void> {
  if (port === 0) return
  // Whatever listens on ::1 would get the requests for `localhost`.
  for (const host of ['127.0.0.1', '::1']) {
    const error = await listenError(host, port)
    if (!hasCode(error, 'EADDRINUSE', 'EACCES')) continue
    throw new LocalServerError(
      `Port ${port} is ${hasCode(error, 'EACCES') ? 'not open to this user' : 'already in use'}.`,
      'Choose another with --port; --port 0 picks a free one.',
    )
  }
}

function listenError(host: string, port: number): Promise<unknown> {
  return new Promise((resolve) => {
    const server = createServer().once('error', resolve)
    server.listen(port, host, () => server.close(resolve))
  })
}
