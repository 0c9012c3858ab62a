import { dirname } from 'node:path'
import { commands, window, workspace, type ExtensionContext, type TextDocument } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'
import { findServer } from './find-server.js'

const LANGUAGE = 'es-schema'

/** By workspace folder. Undefined where the user has been told that the package is missing. */
const clients = new Map<string, LanguageClient | undefined>()

export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration(LANGUAGE) && restart(),
    ),
    commands.registerCommand('es-schema.restart', restart),
  )
  workspace.textDocuments.forEach(serve)
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()].filter((client) => client !== undefined)
  clients.clear()
  await Promise.allSettled(running.map((client) => client.dispose()))
}

async function restart(): Promise<void> {
  await deactivate()
  workspace.textDocuments.forEach(serve)
}

function serve({ languageId, uri }: TextDocument): void {
  if (languageId !== LANGUAGE || uri.scheme !== 'file' || !workspace.isTrusted) return
  const cwd = workspace.getWorkspaceFolder(uri)?.uri.fsPath ?? dirname(uri.fsPath)
  if (clients.get(cwd)) return
  const module = findServer(uri.fsPath)
  if (module === undefined) return reportMissing(cwd)

  const schema = workspace.getConfiguration(LANGUAGE, uri).get<string>('schema')
  const args = schema ? ['lsp', '--schema', schema] : ['lsp']
  const pattern = `${cwd.replaceAll('\\', '/').replace(/[[\]{}*?]/g, '[$&]')}/**/*`
  const client = new LanguageClient(
    LANGUAGE,
    { module, args, transport: TransportKind.stdio, options: { cwd } },
    { documentSelector: [{ language: LANGUAGE, scheme: 'file', pattern }] },
  )
  clients.set(cwd, client)
  // The client shows the user why it could not start.
  client.start().catch(() => clients.delete(cwd))
}

function reportMissing(folder: string): void {
  if (clients.has(folder)) return
  clients.set(folder, undefined)
  void window.showWarningMessage(
    'Install es-schema in this project for diagnostics and completion, then run "es-schema: Restart the language server".',
  )
}
