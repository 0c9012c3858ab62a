import { PROCESSOR_KEYS } from '@es-schema/schema'
import { suggest, suggestFor } from '../diagnostics/suggest.js'
import { isWord, membersOf, type Block, type Entry, type Value } from '../syntax/syntax-tree.js'
import { PIPELINE_KEYS } from '../vocabulary/pipeline-words.js'
import type { ParsedPipeline } from './parsed-schema.js'
import { readEntries } from './read-json.js'
import { readText } from './read-values.js'
import type { SymbolTable } from './symbol-table.js'

const EXAMPLE = { help: 'Write it as in [{ trim: { field: "title" } }].' }

export function buildPipeline(node: Block, symbols: SymbolTable): ParsedPipeline {
  const { reporter } = symbols
  const entries = membersOf(node, 'property')
  for (const { name, value } of entries) {
    if (name.text === 'description') readText(value, reporter)
    else if (Object.hasOwn(PIPELINE_KEYS, name.text)) checkProcessors(value, symbols)
    else {
      const advice = suggestFor(name, Object.keys(PIPELINE_KEYS))
      reporter.error('unknown-key', name, `A pipeline has no "${name.text}".`, advice)
    }
  }
  return { node, pipeline: { name: node.name.text, body: readEntries(entries, symbols, 'data') } }
}

/** The name must be declared. With `mayBeForeign`, a quoted one may also be someone else's. */
export function readPipelineName(
  value: Value | undefined,
  symbols: SymbolTable,
  mayBeForeign = false,
): string | undefined {
  if (!value) return undefined
  if (!isWord(value)) {
    symbols.reporter.error('invalid-value', value, 'Expected the name of a pipeline.')
    return undefined
  }
  const declared = symbols.namespace('pipeline')
  const block = declared.get(value.text)
  if (block) symbols.addReference(value, block.name)
  else if (!mayBeForeign || value.kind === 'name') {
    const foreign = mayBeForeign
      ? 'put it in quotes'
      : `write @@settings({ default_pipeline: ${JSON.stringify(value.text)} })`
    const help = `Declare it with pipeline ${value.text} { … }. If it is someone else's, ${foreign}.`
    const advice = suggest(value.text, declared.keys(), help)
    symbols.reporter.error('unknown-pipeline', value, `Unknown pipeline "${value.text}".`, advice)
  }
  return value.text
}

function checkProcessors(list: Value, symbols: SymbolTable): void {
  if (list.kind === 'list') for (const item of list.items) checkProcessor(item, symbols)
  else symbols.reporter.error('invalid-value', list, 'Expected a list of processors.', EXAMPLE)
}

function checkProcessor(processor: Value, symbols: SymbolTable): void {
  const [entry, second] = processor.kind === 'object' ? processor.entries : []
  if (entry && !second) return checkOptions(entry, symbols)
  const message = 'A processor is an object with one key, which is its type.'
  symbols.reporter.error('invalid-value', second?.name ?? processor, message, EXAMPLE)
}

/** The options themselves are the server's to judge. A `script` may be just its source. */
function checkOptions({ name: type, value: options }: Entry, symbols: SymbolTable): void {
  for (const { name, value } of options.kind === 'object' ? options.entries : []) {
    if (type.text === 'pipeline' && name.text === 'name') readPipelineName(value, symbols, true)
    else if (name.text === 'processor') checkProcessor(value, symbols)
    else if (PROCESSOR_KEYS.includes(name.text)) checkProcessors(value, symbols)
  }
}
