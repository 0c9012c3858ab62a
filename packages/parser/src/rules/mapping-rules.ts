import { closestName } from '@es-schema/schema'
import type { Reporter } from '../diagnostics/reporter.js'
import { suggestFor } from '../diagnostics/suggest.js'
import { isWord, type Call, type Entry, type Value, type Word } from '../syntax/syntax-tree.js'
import { isMisspelt } from '../vocabulary/is-misspelt.js'
import {
  INDEX_SETTINGS,
  MAPPING_PARAMETERS,
  MAPPING_TYPES,
  REQUIRED_PARAMETERS,
  ROOT_PARAMETERS,
} from '../vocabulary/mapping-parameters.js'
import { mappedType } from './attribute-fit.js'
import type { FieldRule, Rule } from './rule.js'

const FLAG = /^(true|false)$/
const COUNT = /^\d+$/

/** What some keys take: a pattern for the value as it is written, and the same in words. */
const VALUES = new Map<string, readonly [RegExp, string]>([
  ...['index', 'doc_values', 'store', 'enabled', 'norms', 'coerce', 'ignore_malformed'].map(
    (key) => [key, [FLAG, 'true or false']] as const,
  ),
  ['type', [/^[a-z]/i, 'the name of a field type']],
  [
    'dynamic',
    [/^(true|false|strict|runtime|\w+_allow_templates)$/, 'true, false, "strict" or "runtime"'],
  ],
  ['ignore_above', [COUNT, 'a whole number']],
  ['scaling_factor', [/^[\d.]*[1-9]/, 'a number above 0']],
  ['number_of_shards', [/^[1-9]\d*$/, 'a whole number from 1']],
  ['number_of_replicas', [COUNT, 'a whole number from 0']],
  ['refresh_interval', [/^(-1|0|\d+ ?(nanos|micros|ms|s|m|h|d))$/i, 'a time such as "30s", or -1']],
])

export const fieldMappingIsKnown: FieldRule = ({ field, attributes }, reporter, role) => {
  const call = attributes.get('mapping')
  if (!call || field.runtime !== undefined) return
  const type = mappedType(field, role)
  const known = MAPPING_PARAMETERS.get(type)
  for (const entry of entriesOf(call)) {
    if (entry.name.text === 'type') checkType(entry.value, reporter)
    if (known?.includes(entry.name.text)) checkValue(entry, reporter)
    else if (known) reportKey(entry.name, known, `a parameter of the type "${type}"`, reporter)
  }
  const required = REQUIRED_PARAMETERS.get(type)
  if (required && field.mapping?.[required] === undefined) {
    const advice = { help: `Add ${required}: … to @mapping.` }
    reporter.error('missing-key', call, `The type "${type}" needs "${required}".`, advice)
  }
}

export const rootMappingIsKnown: Rule = ({ models }, reporter) => {
  for (const entry of models.flatMap(({ attributes }) => entriesOf(attributes.get('mapping')))) {
    if (ROOT_PARAMETERS.includes(entry.name.text)) checkValue(entry, reporter)
    else reportKey(entry.name, ROOT_PARAMETERS, 'a parameter of the root of a mapping', reporter)
  }
}

export const settingsAreKnown: Rule = ({ models }, reporter) => {
  const entries = models.flatMap(({ attributes }) => entriesOf(attributes.get('settings')))
  const unwrapped = entries.flatMap((entry) =>
    entry.name.text === 'index' && entry.value.kind === 'object' ? entry.value.entries : [entry],
  )
  for (const { name, value } of unwrapped) {
    const key = { ...name, text: name.text.replace(/^index\./, '') }
    if (INDEX_SETTINGS.includes(key.text)) checkValue({ name: key, value }, reporter)
    else if (value.kind !== 'object' && closestName(key.text, INDEX_SETTINGS)) {
      reportKey(key, INDEX_SETTINGS, 'an index setting', reporter)
    }
  }
}

/** A null only removes a key, so it needs no check. */
function entriesOf(call: Call | undefined): Entry[] {
  const value = call?.args[0]?.value
  if (value?.kind !== 'object') return []
  return value.entries.filter((entry) => entry.value.kind !== 'name' || entry.value.text !== 'null')
}

/**
 * Servers and plugins add keys, so an unknown one is a warning. Only an obvious typo without
 * quotes is an error.
 */
function reportKey(key: Word, known: readonly string[], what: string, reporter: Reporter): void {
  const advice = suggestFor(key, known, 'The server refuses a key that it does not know.')
  const isTypo = key.kind === 'name' && advice.replacement !== undefined && isMisspelt(key.text)
  reporter[isTypo ? 'error' : 'warn'](
    'unknown-key',
    key,
    `"${key.text}" is not known as ${what}.`,
    advice,
  )
}

function checkType(value: Value, reporter: Reporter): void {
  if (!isWord(value) || MAPPING_TYPES.includes(value.text)) return
  const advice = suggestFor(value, MAPPING_TYPES)
  if (advice.replacement === undefined) return
  reporter.warn('invalid-mapping', value, `"${value.text}" is not a known field type.`, advice)
}

function checkValue({ name, value }: Entry, reporter: Reporter): void {
  const [pattern, expected] = VALUES.get(name.text) ?? []
  if (!pattern || ('text' in value && pattern.test(value.text))) return
  reporter.error('invalid-value', value, `"${name.text}" takes ${expected}.`)
}
