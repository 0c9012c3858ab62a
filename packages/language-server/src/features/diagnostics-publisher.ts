import type { Connection } from 'vscode-languageserver'
import type { Workspace } from '../workspace/workspace.js'
import { diagnosticsByUri } from './diagnostics.js'

/**
 * Sends the diagnostics of every schema that has an open file. Edits made during a check are
 * covered by one further check.
 */
export class DiagnosticsPublisher {
  private shown = new Map<string, string>()
  private readonly edited = new Set<string>()
  private isStale = false
  private isRunning = false

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {}

  /**
   * The diagnostics of an edited file are always sent. Those of other files are sent only when
   * they change.
   */
  refresh(editedUri?: string): void {
    if (editedUri !== undefined) this.edited.add(editedUri)
    this.isStale = true
    if (!this.isRunning) void this.run()
  }

  private async run(): Promise<void> {
    this.isRunning = true
    while (this.isStale) {
      this.isStale = false
      await this.publish().catch((error: unknown) => {
        this.connection.console.error(error instanceof Error ? String(error.stack) : String(error))
      })
    }
    this.isRunning = false
  }

  private async publish(): Promise<void> {
    const loadedSchemas = await this.workspace.loadOpenSchemas()
    // The text has changed meanwhile, so these positions are out of date.
    if (this.isStale) return
    const current = new Map(loadedSchemas.flatMap((loaded) => [...diagnosticsByUri(loaded)]))
    const before = this.shown
    this.shown = new Map(
      [...current].map(([uri, diagnostics]) => [uri, JSON.stringify(diagnostics)]),
    )
    const changed = [...new Set([...before.keys(), ...current.keys()])].filter(
      (uri) => this.edited.has(uri) || (this.shown.get(uri) ?? '[]') !== (before.get(uri) ?? '[]'),
    )
    this.edited.clear()
    await Promise.all(
      changed.map((uri) =>
        this.connection.sendDiagnostics({ uri, diagnostics: current.get(uri) ?? [] }),
      ),
    )
  }
}
