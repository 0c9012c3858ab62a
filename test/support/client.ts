import { randomUUID } from 'node:crypto'
import { parseSchema, renderDiagnostic } from '@es-schema/parser'
import { parseExact, stringifyExact } from '@es-schema/core'
import { EsClientBase } from 'es-schema/runtime'
import { atFileEnd } from './clean-ups.js'

export const serverUrl = process.env.ES_SCHEMA_TEST_URL

/** What the current test file has made. All its indexes start with `prefix`. */
let made

function madeByThisFile() {
  if (!made) atFileEnd(removeAll)
  return (made ??= { prefix: `test-${randomUUID().slice(0, 8)}-`, prefixes: 0, clients: [] })
}

export function newPrefix() {
  const file = madeByThisFile()
  return `${file.prefix}${++file.prefixes}-`
}

export function schemaOf(text, parser = { parseSchema, renderDiagnostic }) {
  const { schema, diagnostics } = parser.parseSchema(text)
  if (!schema)
    throw new Error(diagnostics.map((diagnostic) => parser.renderDiagnostic(diagnostic)).join('\n'))
  return schema
}

/**
 * An untyped client on the test server, as plain JavaScript would use it. It has a `prefix` of its
 * own unless one is given, and collects its `warnings`.
 */
export function clientFor(text, options = {}) {
  return clientOn(EsClientBase, schemaOf(text), options)
}

/** As `clientFor`, from the `EsClientBase` of any build. */
export function clientOn(Client, schema, options = {}) {
  const { prefix = newPrefix() } = options
  const es = new Client({ format: 1, schema }, { url: serverUrl, ...options, prefix })
  const warnings = []
  es.$on('warning', ({ message }) => warnings.push(message))
  madeByThisFile().clients.push(es)
  return Object.assign(es, { prefix, warnings })
}

/** Plain HTTP, as another program would talk to the server. A list is sent as NDJSON. */
export async function http(method, path, body, url = serverUrl) {
  const isBulk = Array.isArray(body)
  const response = await fetch(url + path, {
    method,
    headers: { 'content-type': isBulk ? 'application/x-ndjson' : 'application/json' },
    body: isBulk
      ? body.map((line) => `${stringifyExact(line)}\n`).join('')
      : body && stringifyExact(body),
  })
  const text = await response.text()
  return { status: response.status, body: text === '' ? undefined : parseExact(text) }
}

/** The error that a call throws or rejects with. */
export async function failureOf(call) {
  try {
    await (typeof call === 'function' ? call() : call)
  } catch (error) {
    return error
  }
  throw new Error('Expected the call to fail, but it succeeded.')
}

async function removeAll() {
  const { prefix, prefixes, clients } = made
  made = undefined
  await Promise.allSettled(clients.map((es) => es.$disconnect()))
  if (prefixes === 0) return
  await http('DELETE', `/_data_stream/${prefix}*`)
  const { body: indexes } = await http('GET', `/${prefix}*/_alias?expand_wildcards=all`)
  for (const name of Object.keys(indexes)) await http('DELETE', `/${encodeURIComponent(name)}`)
  await http('DELETE', `/_index_template/*${prefix}*`)
  await http('DELETE', `/_ingest/pipeline/${prefix}*`)
}
