import {
  isSourceUrl,
  SOURCE_PROVIDERS,
  withoutSourcePassword,
  type FieldJoin,
  type ModelSource,
  type Source,
} from '@es-schema/schema'
import type { Reporter } from '../diagnostics/reporter.js'
import { suggestFor } from '../diagnostics/suggest.js'
import { isWord, type Block, type Value } from '../syntax/syntax-tree.js'
import { CONFIG_KEYS } from '../vocabulary/config-keys.js'
import type { Arguments } from './bind-arguments.js'
import { configValues, readConfigValue, warnOfSecret, type LiteralReader } from './build-config.js'
import { defined } from './defined.js'
import { readChoice, readNonEmptyText } from './read-values.js'
import type { SymbolTable } from './symbol-table.js'

const REQUIRED_LINES = { provider: 'provider = "postgresql"', url: 'url = env("DATABASE_URL")' }

/** Undefined if the block has an error. */
export function buildSource(block: Block, reporter: Reporter): Source | undefined {
  const name = block.name.text
  const values = configValues(block, CONFIG_KEYS.source, reporter)
  for (const [key, line] of Object.entries(REQUIRED_LINES)) {
    if (values.has(key) || block.incomplete) continue
    reporter.error('missing-key', block.name, `The source "${name}" has no ${key}.`, {
      help: `Add a line: ${line}`,
    })
  }
  const provider = readProvider(values.get('provider'), reporter)
  const url = readConfigValue(values.get('url'), readSourceUrl, reporter)
  return provider && url ? { name, provider, url } : undefined
}

/** The arguments of `@@source`. */
export function readModelSource(
  { values: [value], named }: Arguments,
  model: Block,
  symbols: SymbolTable,
): ModelSource | undefined {
  const name = value && readSourceName(value, symbols)
  const table = readNonEmptyText(named.get('table'), symbols.reporter) ?? model.name.text
  const where = readNonEmptyText(named.get('where'), symbols.reporter)
  return name === undefined ? undefined : { name, table, ...defined({ where }) }
}

/** The arguments of `@from`. */
export function readJoin({ values, named }: Arguments, reporter: Reporter): FieldJoin | undefined {
  const path = readNonEmptyText(values[0], reporter)
  const options = defined({
    through: readNonEmptyText(named.get('through'), reporter),
    on: readColumns(named.get('on'), reporter),
    orderBy: readColumns(named.get('orderBy'), reporter),
    where: readNonEmptyText(named.get('where'), reporter),
  })
  return path === undefined ? undefined : { path, ...options }
}

function readProvider(value: Value | undefined, reporter: Reporter) {
  const isShort = value && isWord(value) && value.text === 'postgres'
  return isShort ? 'postgresql' : readChoice(value, SOURCE_PROVIDERS, reporter)
}

const readSourceUrl: LiteralReader = (value, reporter) => {
  const text = readNonEmptyText(value, reporter)
  if (!value || text === undefined) return undefined
  if (!isSourceUrl(text)) {
    reporter.error('invalid-value', value, 'This is not the address of a Postgres database.', {
      help: 'Write it as in "postgresql://localhost:5432/shop", and percent-encode any "/", "?" or "#" in a login.',
    })
  } else if (withoutSourcePassword(text) !== text) warnOfSecret(value, reporter)
  return text
}

function readSourceName(value: Value, symbols: SymbolTable): string | undefined {
  const declared = symbols.namespace('source')
  const [example = 'shop'] = declared.keys()
  // Other text may be a connection string, which a message must not repeat.
  if (!isWord(value) || /[:=]/.test(value.text)) {
    symbols.reporter.error('invalid-value', value, 'Expected the name of a source block.', {
      help: `Write it as in @@source(${example}, table: "book").`,
    })
    return undefined
  }
  const block = declared.get(value.text)
  if (block) symbols.addReference(value, block.name)
  else {
    const lines = Object.values(REQUIRED_LINES).join('  ')
    const declare = `Declare it with source ${value.text} { ${lines} }.`
    const advice = suggestFor(value, declared.keys(), declared.size === 0 ? declare : undefined)
    symbols.reporter.error('unknown-source', value, `Unknown source "${value.text}".`, advice)
  }
  return value.text
}

/** A string, or a list of strings, which is joined by commas. */
function readColumns(value: Value | undefined, reporter: Reporter): string | undefined {
  if (value?.kind !== 'list') return readNonEmptyText(value, reporter)
  if (value.items.length === 0) reporter.error('invalid-value', value, 'Name at least one column.')
  return value.items.map((item) => readNonEmptyText(item, reporter)).join(', ')
}
