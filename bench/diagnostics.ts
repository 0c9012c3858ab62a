import assert from 'node:assert/strict'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { ClientGenerator } from '@es-schema/generator'
import { startLanguageServer } from '@es-schema/language-server'
import { loadSchema } from '@es-schema/parser'
import { createMessageConnection, Range } from 'vscode-languageserver/node'
import { largeSchema } from './large-schema.js'
import { asTime, compare, timed, type BenchContext, type BenchRow } from './measure.js'

/** Both sides run warm in this process, so `generate` is not charged for starting Node. */
export default async function run({ scale }: BenchContext): Promise<BenchRow[]> {
  const models = Math.ceil(500 * scale)
  const text = largeSchema(models)
  const cwd = await mkdtemp(join(tmpdir(), 'es-schema-bench-'))
  const editor = await openInEditor(pathToFileURL(join(cwd, 'schema.es')).href, text)
  try {
    await writeFile(join(cwd, 'schema.es'), text)
    const comparison = await compare(editor.typeAndUndo, () => generateAll(cwd), { warmUps: 2 })
    return [
      {
        work: `Diagnostics after an edit of ${models} models`,
        beside: 'a full `generate`',
        target: { atMost: 0.2 },
        ...asTime(comparison),
      },
    ]
  } finally {
    editor.close()
    await rm(cwd, { recursive: true })
  }
}

async function generateAll(cwd: string): Promise<number> {
  await rm(join(cwd, 'generated'), { recursive: true, force: true })
  return timed(async () => {
    const { schema, directory } = await loadSchema({ cwd })
    await new ClientGenerator().generate(schema, directory)
  })
}

async function openInEditor(uri: string, text: string) {
  const [input, output] = [new PassThrough(), new PassThrough()]
  startLanguageServer({ input, output })
  const rpc = createMessageConnection(output, input)
  rpc.listen()
  await rpc.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} })

  const problemsAfter = (method: string, params: object) =>
    new Promise<number>((resolve) => {
      rpc.onNotification('textDocument/publishDiagnostics', (sent) =>
        resolve(sent.diagnostics.length),
      )
      void rpc.sendNotification(`textDocument/${method}`, params)
    })
  let version = 1
  const edit = (range: Range, newText: string) =>
    problemsAfter('didChange', {
      textDocument: { uri, version: ++version },
      contentChanges: [{ range, text: newText }],
    })
  await problemsAfter('didOpen', { textDocument: { uri, version, languageId: 'es-schema', text } })

  /** The mean time from sending an edit to receiving its diagnostics. */
  async function typeAndUndo(): Promise<number> {
    const both = await timed(async () => {
      assert.equal(await edit(Range.create(0, 0, 0, 0), 'type Typed { a Strng }\n'), 1)
      assert.equal(await edit(Range.create(0, 0, 1, 0), ''), 0)
    })
    return both / 2
  }
  return { typeAndUndo, close: () => rpc.dispose() }
}
