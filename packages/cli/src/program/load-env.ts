import { isAscii, isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { printWarning } from '../terminal/print.js'
import { CommandError } from './command-error.js'
import { expandAddress } from './expand-address.js'

/** Adds the variables of `./.env` to the environment, except those that are already set. */
export async function loadEnv(): Promise<void> {
  // Python projects often have a folder of this name.
  if (statSync('.env', { throwIfNoEntry: false })?.isDirectory() !== false) return
  const bytes = readFileSync('.env')
  const { text, guessed } = await decode(bytes)
  const { parse } = await import('dotenv')
  const asUtf8 = new Map(guessed ? Object.entries(parse(bytes)) : [])
  const written = parse(text)
  const variables = { ...written, ...process.env }
  for (const [name, value] of Object.entries(written)) {
    if (Object.hasOwn(process.env, name)) continue
    process.env[name] = expandAddress(value, variables)
    if (guessed && value !== asUtf8.get(name)) {
      printWarning(`.env is not Unicode, so ${name} was read as Windows-1252. Save it as UTF-8.`)
    }
  }
}

async function decode(bytes: Buffer): Promise<{ text: string; guessed: boolean }> {
  if (isAscii(bytes) && !bytes.includes(0)) return { text: bytes.toString(), guessed: false }
  const { decodeText, detectEncoding } = await import('@es-schema/parser')
  try {
    return { text: decodeText(bytes).text, guessed: false }
  } catch (error) {
    if (detectEncoding(bytes).name !== 'utf-8') {
      throw new CommandError('.env is not a valid text file.', 'Save it as UTF-8.', {
        cause: error,
      })
    }
    return { text: await decodeMixed(bytes), guessed: true }
  }
}

/** Each run of non-ASCII bytes is judged alone, so that a stray byte spoils no other value. */
async function decodeMixed(bytes: Buffer): Promise<string> {
  const { default: iconv } = await import('iconv-lite')
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (letters) => {
    const run = Buffer.from(letters, 'latin1')
    return iconv.decode(run, isUtf8(run) ? 'utf-8' : 'windows-1252')
  })
}
