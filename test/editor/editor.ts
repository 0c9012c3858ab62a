import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { TextDocument } from 'vscode-languageserver-textdocument'
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node'

/** Talks to `es-schema lsp` as an editor does. In a text, `‸` marks the cursor. */
export async function startEditor(server, cwd, args = []) {
  const child = spawn(process.execPath, [server, 'lsp', ...args], {
    cwd,
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  const rpc = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  )
  const diagnostics = new Map()
  rpc.onNotification(
    'textDocument/publishDiagnostics',
    (sent) => void diagnostics.set(sent.uri, sent.diagnostics),
  )
  rpc.listen()
  await rpc.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} })
  await rpc.sendNotification('initialized', {})

  const uriOf = (path) =>
    path.startsWith('untitled:') ? path : pathToFileURL(join(cwd, path)).href

  async function open(path, marked) {
    const uri = uriOf(path)
    const text = marked.replace('‸', '')
    const document = TextDocument.create(uri, 'es-schema', 1, text)
    const position = document.positionAt(Math.max(0, marked.indexOf('‸')))
    diagnostics.delete(uri)
    await rpc.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'es-schema', version: 1, text },
    })
    const textDocument = { uri }
    return {
      uri,
      position,
      ask: (method, params = {}) =>
        rpc.sendRequest(`textDocument/${method}`, { textDocument, position, ...params }),
      edit: (range, newText) =>
        rpc.sendNotification('textDocument/didChange', {
          textDocument: { uri, version: 2 },
          contentChanges: [{ range, text: newText }],
        }),
      close: () => rpc.sendNotification('textDocument/didClose', { textDocument }),
      after: (edits) => applyEdits(text, edits),
    }
  }

  async function stop() {
    await rpc.sendRequest('shutdown')
    await rpc.sendNotification('exit')
    const [code] = await exited
    rpc.dispose()
    return code
  }

  return { rpc, open, stop, uriOf, diagnosticsOf: (path) => diagnostics.get(uriOf(path)) }
}

export function applyEdits(text, edits) {
  return TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits)
}
