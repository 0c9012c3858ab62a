import sax from 'sax'
import { decodeChunks } from '../decode-chunks.js'
import { asDamaged } from './archive.js'

const MAX_DEPTH = 100

export type Attributes = Readonly<Record<string, string | undefined>>

/** Elements are named without their namespace prefix. */
export interface XmlListeners {
  readonly open?: (name: string, attributes: Attributes) => void
  readonly close?: (name: string) => void
  readonly text?: (text: string) => void
}

/** Parses a part of a workbook, and pauses after each chunk. It expands no declared entities. */
export async function* xmlSteps(
  bytes: AsyncGenerator<Buffer>,
  { open, close, text }: XmlListeners,
): AsyncGenerator<void> {
  const parser = sax.parser(true)
  const local = (name: string) => name.slice(name.indexOf(':') + 1)
  let depth = 0
  parser.onerror = asDamaged
  parser.onopentag = ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) asDamaged(new Error('its XML is nested too deeply'))
    open?.(local(name), attributes as Attributes)
  }
  parser.onclosetag = (name) => {
    depth--
    close?.(local(name))
  }
  if (text) parser.ontext = parser.oncdata = text
  for await (const chunk of decodeChunks(bytes, 'utf-8', () => {})) yield void parser.write(chunk)
  parser.close()
}

export async function readXml(
  bytes: AsyncGenerator<Buffer>,
  listeners: XmlListeners,
): Promise<void> {
  const steps = xmlSteps(bytes, listeners)
  while (!(await steps.next()).done);
}

/** Collects the text of a string, which may be in several runs. Phonetic hints are left out. */
export class StringText {
  #text = ''
  #inText = false
  #inHint = false

  get length(): number {
    return this.#text.length
  }

  /** Call it as an element opens, and as it closes. */
  mark(name: string, isOpen: boolean): void {
    if (name === 'rPh') this.#inHint = isOpen
    else if (name === 't') this.#inText = isOpen && !this.#inHint
  }

  add(text: string): void {
    if (this.#inText) this.#text += text
  }

  take(): string {
    const text = unescapeText(this.#text)
    this.#text = ''
    return text
  }
}

/** XML cannot hold most control characters, so Excel writes a carriage return as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  )
}
