import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseSchema, parseSyntax } from '@es-schema/parser'
import { ROOT } from '../support/project.js'

const isConfig = ({ kind }) => kind === 'datasource' || kind === 'generator'

function blocksOf(text) {
  return parseSyntax({ path: 'example.es', text }).tree.blocks.map((block) => ({
    kind: block.kind,
    name: block.name?.text,
    text: text.slice(block.start, block.end),
  }))
}

const SHARED = ['test/docs/schema.es', 'schema.es']
  .flatMap((path) => blocksOf(readFileSync(join(ROOT, path), 'utf8')))
  .filter((block) => !isConfig(block))

/** The blocks that a page can assume: the shared ones, and its own so far, which replace them. */
export class PageSchema {
  #blocks = SHARED

  /** Takes in an example, and gives it with the blocks that it refers to. */
  add(text) {
    const added = blocksOf(text)
    const others = this.#blocks.filter(({ name }) => !added.some((block) => block.name === name))
    this.#blocks = [...added.filter((block) => !isConfig(block)), ...others]
    return withReferences(text, others)
  }

  /** All blocks, less the older ones that a newer one has made invalid. */
  text() {
    const all = this.#blocks.map(({ text }) => text).join('\n')
    if (parseSchema(all).schema) return all
    return this.#blocks.reduce((kept, block) => {
      const unused = this.#blocks.filter((other) => other !== block && !kept.includes(other.text))
      const more = kept.includes(block.text) ? '' : withReferences(block.text, unused)
      return parseSchema(`${kept}\n${more}`).schema ? `${kept}\n${more}` : kept
    }, '')
  }
}

function withReferences(text, blocks) {
  const words = new Set(text.match(/\w+/g))
  const used = blocks.find(({ kind, name }) => kind !== 'model' && words.has(name))
  if (!used) return text
  const rest = blocks.filter((block) => block !== used)
  return withReferences(`${text}\n${used.text}`, rest)
}
