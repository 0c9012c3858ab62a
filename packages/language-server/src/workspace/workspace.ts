import { stat } from 'node:fs/promises'
import { resolve, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { readSchemaFile, SchemaFileError } from '@es-schema/parser'
import type { Position } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { locateSchema } from './locate-schema.js'
import { LoadedFiles, type FilePosition, type LoadedFile } from './loaded-files.js'

/** Gives the schema around a document: open files as they are typed, the others as they are saved. */
export class Workspace {
  private readonly loadedSchemas = new Map<string, LoadedFiles>()
  private readonly saved = new Map<string, { stamp: string; text: string }>()
  private readonly configured: string | undefined

  constructor(
    private readonly openDocuments: () => readonly TextDocument[],
    configured: string | undefined,
  ) {
    this.configured = configured === undefined ? undefined : resolve(configured)
  }

  /** Undefined for a document that is neither open nor part of a schema on disk. */
  async filePosition(uri: string, position?: Position): Promise<FilePosition | undefined> {
    const loaded = await this.load(uri)
    const path = pathOf(uri)
    const file = loaded.files.find((candidate) => candidate.path === path)
    return file && { loaded, file, offset: position ? file.document.offsetAt(position) : 0 }
  }

  /** Loads each schema that has an open file, and drops all others from the cache. */
  async loadOpenSchemas(): Promise<LoadedFiles[]> {
    const current = new Map<string, LoadedFiles>()
    for (const { uri } of this.openDocuments()) {
      const loaded = await this.load(uri)
      current.set(loaded.location, loaded)
    }
    for (const key of this.loadedSchemas.keys())
      if (!current.has(key)) this.loadedSchemas.delete(key)
    if (current.size === 0) this.saved.clear()
    return [...current.values()]
  }

  private async load(uri: string): Promise<LoadedFiles> {
    // Taken before any waiting, so that a request sees the text that it was sent for.
    const open = new Map(
      this.openDocuments().map((document) => [
        pathOf(document.uri),
        { uri: document.uri, text: document.getText() },
      ]),
    )
    const path = pathOf(uri)
    const { location, paths } =
      path === uri ? { location: uri, paths: [] } : await locateSchema(path, this.configured)
    const unsaved = [...open.keys()].filter(
      (other) => other === location || other.startsWith(location + sep),
    )

    const files: LoadedFile[] = []
    const unreadable = new Map<string, string>()
    for (const member of [...new Set([...paths, ...unsaved])].sort()) {
      const { uri = pathToFileURL(member).href, text = await this.readSaved(member) } =
        open.get(member) ?? {}
      if (text instanceof SchemaFileError) unreadable.set(uri, text.message)
      else
        files.push({ path: member, text, document: TextDocument.create(uri, 'es-schema', 0, text) })
    }

    const last = this.loadedSchemas.get(location)
    if (last && last.unreadable.size + unreadable.size === 0 && areSame(last.files, files))
      return last
    const loaded = new LoadedFiles(location, files, unreadable)
    this.loadedSchemas.set(location, loaded)
    return loaded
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

function areSame(some: readonly LoadedFile[], others: readonly LoadedFile[]): boolean {
  return (
    some.length === others.length &&
    some.every(
      ({ document, text }, index) =>
        document.uri === others[index]?.document.uri && text === others[index].text,
    )
  )
}
