import { once } from 'node:events'
import { request } from 'node:https'
import { json } from 'node:stream/consumers'
import { hashSync } from 'bcryptjs'
import { generate } from 'selfsigned'
import { startCluster } from '../support/cluster.js'

/** Each holds "sesame", and characters that a URL must escape. */
export const PASSWORDS = {
  admin: 'sesame-admin@/#%é',
  reader: 'sesame-reader',
}

const ROLES = {
  reader: { indices: [{ names: ['app-*'], privileges: ['read', 'view_index_metadata'] }] },
}

/** Three nodes with TLS from a private authority, and the users above. */
export async function startSecureCluster() {
  const authority = await createAuthority()
  const node = await generate([{ name: 'commonName', value: 'node' }], {
    algorithm: 'sha256',
    ca: { key: authority.private, cert: authority.cert },
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  })
  const users = Object.entries(PASSWORDS).map(
    ([name, password]) => `${name}:${hashSync(password, 4).replace('$2b$', '$2a$')}\n`,
  )
  const cluster = await startCluster(3, {
    settings: {
      'xpack.security.enabled': true,
      'xpack.security.http.ssl.enabled': true,
      'xpack.security.http.ssl.key': 'node.key',
      'xpack.security.http.ssl.certificate': 'node.crt',
    },
    configFiles: {
      'node.key': node.private,
      'node.crt': node.cert,
      users: users.join(''),
      users_roles: 'superuser:admin\nreader:reader\n',
      'roles.yml': Object.entries(ROLES)
        .map(([name, role]) => `${name}: ${JSON.stringify(role)}\n`)
        .join(''),
    },
  })

  async function asAdmin(method: string, path: string, body?: object) {
    const outgoing = request(cluster.nodes[0].url + path, {
      method,
      ca: authority.cert,
      auth: `admin:${PASSWORDS.admin}`,
      headers: { 'content-type': 'application/json' },
    })
    const [answer] = await once(outgoing.end(body && JSON.stringify(body)), 'response')
    const result = await json(answer)
    if (answer.statusCode >= 300) throw new Error(`${path}: ${JSON.stringify(result)}`)
    return result
  }

  return { ...cluster, authority: authority.cert, asAdmin }
}

export function createAuthority() {
  return generate([{ name: 'commonName', value: 'Test authority' }], {
    algorithm: 'sha256',
    extensions: [
      { name: 'basicConstraints', cA: true, critical: true },
      { name: 'keyUsage', keyCertSign: true, critical: true },
    ],
  })
}
