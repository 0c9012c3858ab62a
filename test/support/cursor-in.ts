import { TextDocument } from 'vscode-languageserver-textdocument'
import { LoadedFiles } from '../../packages/language-server/src/workspace/loaded-files.js'

/** Gives places in a schema: the cursor stands right after `before`, and `removed` is not typed yet. */
export function cursorIn(schema) {
  return (before, removed = '') => {
    const text = schema.replace(before + removed, before)
    const document = TextDocument.create('file:///a.es', 'es-schema', 1, text)
    const file = { path: 'a.es', text, document }
    const offset = text.indexOf(before) + before.length
    return { loaded: new LoadedFiles('a.es', [file], new Map()), file, offset }
  }
}
