import { readFile } from 'node:fs/promises'
import type { ConnectionOptions } from 'node:tls'
import { invalid } from '../arguments/invalid.js'
import { unexpandedHint } from './unexpanded.js'

export interface TlsFiles {
  readonly caFile: string | undefined
  readonly certFile: string | undefined
  readonly keyFile: string | undefined
  readonly keyPassphrase: string | undefined
}

/** Reads and checks the files, so that a bad one is not taken for a server that cannot be reached. */
export async function readTlsFiles(files: TlsFiles): Promise<ConnectionOptions | undefined> {
  const { caFile, certFile, keyFile, keyPassphrase: passphrase } = files
  const trust =
    caFile === undefined ? undefined : { ca: await readPem('caFile', caFile, 'certificate') }
  if (certFile === undefined) return trust
  const cert = await readPem('certFile', certFile, 'certificate')
  const key = keyFile === undefined ? cert : await readPem('keyFile', keyFile, 'key')
  if (!key.includes('PRIVATE KEY-----'))
    throw invalid('keyFile', `${keyFile ?? certFile} holds no private key.`)
  const identity = { cert, key, ...(passphrase !== undefined && { passphrase }) }
  const { createSecureContext } = await import('node:tls')
  try {
    createSecureContext(identity)
  } catch (error) {
    const reason = (error as Error).message
    throw key.includes('ENCRYPTED') && !/mismatch/i.test(reason)
      ? invalid(
          'keyPassphrase',
          `It is missing, or does not open the key.${unexpandedHint(passphrase ?? '')}`,
        )
      : invalid('keyFile', `This is not the key of the certificate in \`certFile\` (${reason}).`)
  }
  return { ...trust, ...identity }
}

/** The setting may hold the key itself by mistake, so it is shown only once it has proved to be a path. */
async function readPem(setting: string, file: string, content: string): Promise<string> {
  const text = await readFile(file, 'utf8').catch((error: NodeJS.ErrnoException) => {
    const fix = `Give the path of a PEM ${content}.${unexpandedHint(file)}`
    throw invalid(setting, `Cannot read the file (${error.code}). ${fix}`)
  })
  if (!text.includes('-----BEGIN')) throw invalid(setting, `${file} holds no PEM ${content}.`)
  return text
}
