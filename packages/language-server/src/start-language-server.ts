import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type Position,
  type ServerCapabilities,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { complete } from './completion/complete.js'
import { DiagnosticsPublisher } from './features/diagnostics-publisher.js'
import { formatting } from './features/formatting.js'
import { hover } from './features/hover.js'
import { definition, references } from './features/navigation.js'
import { findSymbols, outline } from './features/outline.js'
import { quickFixes } from './features/quick-fixes.js'
import { prepareRename, rename } from './features/rename.js'
import type { FilePosition } from './workspace/loaded-files.js'
import { Workspace } from './workspace/workspace.js'

export interface LanguageServerOptions {
  readonly input: NodeJS.ReadableStream
  readonly output: NodeJS.WritableStream
  /** A folder whose files form one schema, where it is not named `schema`. */
  readonly schema?: string | undefined
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, save: true, change: TextDocumentSyncKind.Incremental },
  completionProvider: { triggerCharacters: ['@', '(', '[', '"'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
}

/** Serves one editor. The process ends when the editor says so, or closes the input. */
export function startLanguageServer({ input, output, schema }: LanguageServerOptions): void {
  const connection = createConnection(input, output)
  const documents = new TextDocuments(TextDocument)
  const workspace = new Workspace(() => documents.all(), schema)
  const publisher = new DiagnosticsPublisher(connection, workspace)

  let canWatch = false
  connection.onInitialize(({ capabilities }) => {
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false
    return { capabilities: CAPABILITIES, serverInfo: { name: 'es-schema' } }
  })
  connection.onInitialized(() => {
    if (!canWatch) return
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*.es' }] })
      .catch(() => connection.console.warn('Changes on disk will show after the next edit.'))
  })
  connection.onDidChangeWatchedFiles(() => publisher.refresh())
  documents.onDidChangeContent(({ document }) => publisher.refresh(document.uri))
  documents.onDidSave(() => publisher.refresh())
  documents.onDidClose(() => publisher.refresh())
  handleRequests(connection, workspace)

  documents.listen(connection)
  connection.listen()
}

interface DocumentRequest {
  readonly textDocument: { readonly uri: string }
  readonly position?: Position
}

function handleRequests(connection: Connection, workspace: Workspace): void {
  async function atPosition<R>(
    { textDocument, position }: DocumentRequest,
    handle: (filePosition: FilePosition) => R,
  ) {
    const filePosition = await workspace.filePosition(textDocument.uri, position)
    return filePosition ? handle(filePosition) : null
  }
  connection.onCompletion((request) => atPosition(request, complete))
  connection.onHover((request) => atPosition(request, hover))
  connection.onDefinition((request) => atPosition(request, definition))
  connection.onReferences((request) =>
    atPosition(request, (filePosition) =>
      references(filePosition, request.context.includeDeclaration),
    ),
  )
  connection.onPrepareRename((request) => atPosition(request, prepareRename))
  connection.onRenameRequest((request) =>
    atPosition(request, (filePosition) => rename(filePosition, request.newName)),
  )
  connection.onDocumentSymbol((request) => atPosition(request, outline))
  connection.onDocumentFormatting((request) => atPosition(request, formatting))
  connection.onCodeAction((request) =>
    atPosition(request, (filePosition) => quickFixes(filePosition, request.range)),
  )
  connection.onWorkspaceSymbol(async ({ query }) =>
    (await workspace.loadOpenSchemas()).flatMap((loaded) => findSymbols(loaded, query)),
  )
}
