import {
  AWS_SERVICES,
  indexNameProblem,
  LANGUAGE_NAMES,
  PROVIDERS,
  SYNC_MODES,
  type ConfigValue,
  type Datasource,
  type GeneratorConfig,
} from '@es-schema/schema'
import type { Reporter } from '../diagnostics/reporter.js'
import { suggestFor } from '../diagnostics/suggest.js'
import { membersOf, type Block, type Value } from '../syntax/syntax-tree.js'
import { CONFIG_KEYS, EMITS, IMPORT_EXTENSIONS, NAMINGS } from '../vocabulary/config-keys.js'
import { CONFIG_KEY_HINTS } from '../vocabulary/migration-hints.js'
import { bindArguments } from './bind-arguments.js'
import { defined, isDefined } from './defined.js'
import { distinctEntries, readChoice, readNonEmptyText, readText } from './read-values.js'

/** Reads and checks a literal, whether it stands alone or is the fallback of `env`. */
export type LiteralReader = (value: Value | undefined, reporter: Reporter) => string | undefined

const ENV = { usage: 'env("NAME") or env("NAME", "fallback")', positional: [1, 2] } as const

export function buildDatasource(block: Block, reporter: Reporter): Datasource {
  const values = configValues(block, CONFIG_KEYS.datasource, reporter)
  const read = (key: string, literal: LiteralReader) =>
    readConfigValue(values.get(key), literal, reporter)
  return defined({
    url: readUrls(values.get('url'), reporter),
    cloudId: read('cloudId', readText),
    apiKey: read('apiKey', readSecret),
    username: read('username', readText),
    password: read('password', readSecret),
    caFile: read('caFile', readText),
    certFile: read('certFile', readText),
    keyFile: read('keyFile', readText),
    keyPassphrase: read('keyPassphrase', readSecret),
    proxy: read('proxy', readUrl),
    provider: read('provider', (value) => readChoice(value, PROVIDERS, reporter)),
    awsRegion: read('awsRegion', readText),
    awsService: read('awsService', (value) => readChoice(value, AWS_SERVICES, reporter)),
    prefix: read('prefix', readPrefix),
    sync: read('sync', (value) => readChoice(value, SYNC_MODES, reporter)),
    naming: readChoice(values.get('naming'), NAMINGS, reporter),
    language: readChoice(values.get('language'), LANGUAGE_NAMES, reporter),
  })
}

export function buildGenerator(block: Block, reporter: Reporter): GeneratorConfig {
  const values = configValues(block, CONFIG_KEYS.generator, reporter)
  const output = readNonEmptyText(values.get('output'), reporter)
  const extension = values.get('importExtension')
  const importExtension = readChoice(extension, IMPORT_EXTENSIONS, reporter)
  const emit = readChoice(values.get('emit'), EMITS, reporter)
  if (emit === 'js' && extension && importExtension?.endsWith('js') === false) {
    reporter.error('invalid-value', extension, 'With emit = "js", imports end in ".js".', {
      help: 'Remove importExtension.',
    })
  }
  return defined({ output, importExtension, emit })
}

export function configValues(block: Block, known: object, reporter: Reporter): Map<string, Value> {
  const entries = distinctEntries(membersOf(block, 'property'), reporter)
  for (const { name } of entries.filter((entry) => !Object.hasOwn(known, entry.name.text))) {
    const advice = suggestFor(name, Object.keys(known), CONFIG_KEY_HINTS.get(name.text))
    reporter.error('unknown-key', name, `A ${block.kind} has no "${name.text}".`, advice)
  }
  return new Map(entries.map(({ name, value }) => [name.text, value]))
}

export function readConfigValue(
  value: Value | undefined,
  literal: LiteralReader,
  reporter: Reporter,
): ConfigValue | undefined {
  if (value?.kind !== 'call' || value.name.text !== 'env') return literal(value, reporter)
  const { values } = bindArguments(value, ENV, reporter)
  const env = readNonEmptyText(values[0], reporter)
  const fallback = literal(values[1], reporter)
  return env === undefined ? undefined : { env, ...defined({ fallback }) }
}

function readUrls(value: Value | undefined, reporter: Reporter): ConfigValue[] | undefined {
  if (!value) return undefined
  const items = value.kind === 'list' ? value.items : [value]
  if (items.length === 0) reporter.error('invalid-value', value, 'Give at least one address.')
  return items.map((item) => readConfigValue(item, readUrl, reporter)).filter(isDefined)
}

const readUrl: LiteralReader = (value, reporter) => {
  const text = readText(value, reporter)
  if (!value || text === undefined) return undefined
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    reporter.error('invalid-value', value, 'This is not an http or https address.', {
      help: 'Write it as in "http://localhost:9200".',
    })
  } else if (new URL(text).password !== '') warnOfSecret(value, reporter)
  return text
}

const readSecret: LiteralReader = (value, reporter) => {
  const text = readText(value, reporter)
  if (value && text) warnOfSecret(value, reporter)
  return text
}

const readPrefix: LiteralReader = (value, reporter) => {
  const text = readText(value, reporter)
  const problem = text && indexNameProblem(`${text}x`)
  if (value && problem) {
    reporter.error('invalid-name', value, `This cannot start the name of an index: ${problem}.`)
  }
  return text
}

export function warnOfSecret(value: Value, reporter: Reporter): void {
  reporter.warn('literal-secret', value, 'A secret in the schema ends up in version control.', {
    help: 'Read it with env("NAME"), and put the value in .env.',
  })
}
