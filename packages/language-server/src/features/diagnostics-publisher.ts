import type { Connection } from 'vscode-languageserver'
import type { Workspace } from '../workspace/workspace.js'
import { diagnosticsByUri } from './diagnostics.js'

/** Sends the diagnostics of every schema that has an open file. Edits during a check share the next. */
export class DiagnosticsPublisher {
  private shown = new Map<string, string>()
  private readonly edited = new Set<string>()
  private isStale = false
  private isRunning = false

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {}

  /** An edited file is always answered. Another is sent only when its diagnostics change. */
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
    const snapshots = await this.workspace.openSnapshots()
    // They would mark places in a text that the editor no longer shows.
    if (this.isStale) return
    const current = new Map(snapshots.flatMap((snapshot) => [...diagnosticsByUri(snapshot)]))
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
