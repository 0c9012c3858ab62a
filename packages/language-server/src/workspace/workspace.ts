import { stat } from 'node:fs/promises'
import { resolve, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { readSchemaFile, SchemaFileError } from '@es-schema/parser'
import type { Position } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { schemaPlace } from './schema-place.js'
import { Snapshot, type Cursor, type SnapshotFile } from './snapshot.js'

/** Gives the schema around a document: open files as they are typed, the others as they are saved. */
export class Workspace {
  private readonly snapshots = new Map<string, Snapshot>()
  private readonly saved = new Map<string, { stamp: string; text: string }>()
  private readonly configured: string | undefined

  constructor(
    private readonly openDocuments: () => readonly TextDocument[],
    configured: string | undefined,
  ) {
    this.configured = configured === undefined ? undefined : resolve(configured)
  }

  /** Undefined for a document that is neither open nor part of a schema on disk. */
  async cursorAt(uri: string, position?: Position): Promise<Cursor | undefined> {
    const snapshot = await this.snapshotOf(uri)
    const path = pathOf(uri)
    const file = snapshot.files.find((candidate) => candidate.path === path)
    return file && { snapshot, file, offset: position ? file.document.offsetAt(position) : 0 }
  }

  /** One snapshot for each schema that has an open file. All others are forgotten. */
  async openSnapshots(): Promise<Snapshot[]> {
    const current = new Map<string, Snapshot>()
    for (const { uri } of this.openDocuments()) {
      const snapshot = await this.snapshotOf(uri)
      current.set(snapshot.location, snapshot)
    }
    for (const key of this.snapshots.keys()) if (!current.has(key)) this.snapshots.delete(key)
    if (current.size === 0) this.saved.clear()
    return [...current.values()]
  }

  private async snapshotOf(uri: string): Promise<Snapshot> {
    // Taken before any waiting, so that a request sees the text that it was sent for.
    const open = new Map(
      this.openDocuments().map((document) => [
        pathOf(document.uri),
        { uri: document.uri, text: document.getText() },
      ]),
    )
    const path = pathOf(uri)
    const { location, paths } =
      path === uri ? { location: uri, paths: [] } : await schemaPlace(path, this.configured)
    const unsaved = [...open.keys()].filter(
      (other) => other === location || other.startsWith(location + sep),
    )

    const files: SnapshotFile[] = []
    const unreadable = new Map<string, string>()
    for (const member of [...new Set([...paths, ...unsaved])].sort()) {
      const { uri = pathToFileURL(member).href, text = await this.readSaved(member) } =
        open.get(member) ?? {}
      if (text instanceof SchemaFileError) unreadable.set(uri, text.message)
      else
        files.push({ path: member, text, document: TextDocument.create(uri, 'es-schema', 0, text) })
    }

    const last = this.snapshots.get(location)
    if (last && last.unreadable.size + unreadable.size === 0 && areSame(last.files, files))
      return last
    const snapshot = new Snapshot(location, files, unreadable)
    this.snapshots.set(location, snapshot)
    return snapshot
  }

  private async readSaved(path: string): Promise<string | SchemaFileError> {
    const stamp = await stat(path).then(
      ({ ctimeMs, size }) => `${ctimeMs} ${size}`,
      () => '',
    )
    const known = this.saved.get(path)
    if (known?.stamp === stamp) return known.text
    try {
      const { text } = await readSchemaFile(path)
      this.saved.set(path, { stamp, text })
      return text
    } catch (error) {
      if (error instanceof SchemaFileError) return error
      throw error
    }
  }
}

/** A document that is not a local file, such as a new tab, goes by its URI. */
function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri)
  } catch {
    return uri
  }
}

function areSame(some: readonly SnapshotFile[], others: readonly SnapshotFile[]): boolean {
  return (
    some.length === others.length &&
    some.every(
      ({ document, text }, index) =>
        document.uri === others[index]?.document.uri && text === others[index].text,
    )
  )
}
