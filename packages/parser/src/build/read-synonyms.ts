import { parseSynonymRule, type SynonymList } from '@es-schema/schema'
import type { Reporter } from '../diagnostics/reporter.js'
import type { SourceFile, Span } from '../syntax/source-file.js'
import type { Value } from '../syntax/syntax-tree.js'
import { MODEL_ATTRIBUTES } from '../vocabulary/attributes.js'
import type { BoundAttribute } from './bind-attributes.js'
import { isDefined } from './defined.js'
import { readNonEmptyText, readText } from './read-values.js'

/** Gives a file that the schema names, by its path as written there, or why it cannot be read. */
export type ReadFile = (path: string) => SourceFile | Error

const USAGE = { help: `Write it as in ${MODEL_ATTRIBUTES.synonyms.usage}.` }
const RULE_HELP = { help: 'Write a rule as in "usb stick, flash drive" or "tv => television".' }
/** A "#" starts a comment at the start of a line, or between spaces. So "c#" and "#10" are text. */
const COMMENT = /^\s*#.*|\s#(?:\s.*|$)/

/** One `@@synonyms`. Without `readFile`, a file is taken to have no rules. */
export function readSynonyms(
  { call, values: [list], named }: BoundAttribute<string>,
  readFile: ReadFile | undefined,
  reporter: Reporter,
): SynonymList | undefined {
  const path = named.get('file')
  if (path && !list) return fromFile(path, readFile, reporter)
  if (list?.kind === 'list' && !path)
    return { rules: list.items.map((item) => inlineRule(item, reporter)).filter(isDefined) }
  if (list || call.args.length === 0)
    reporter.error('invalid-argument', list ?? call, 'Give a list of rules, or a file.', USAGE)
  return undefined
}

function inlineRule(item: Value, reporter: Reporter): string | undefined {
  const text = readText(item, reporter)
  if (text === undefined) return undefined
  // Escapes in the string shift the offsets, and then all of it is marked.
  const isLiteral = item.end - item.start === text.length + 2
  const spanOf = (start: number, end: number) =>
    isLiteral && end > start
      ? { file: item.file, start: item.start + 1 + start, end: item.start + 1 + end }
      : item
  return checkedRule(text, spanOf, reporter)
}

function fromFile(
  value: Value,
  readFile: ReadFile | undefined,
  reporter: Reporter,
): SynonymList | undefined {
  const path = readNonEmptyText(value, reporter)
  if (path === undefined) return undefined
  const file = readFile?.(path) ?? { path, text: '' }
  if (file instanceof Error) {
    const advice = { help: 'The path is relative to the schema.' }
    reporter.error('invalid-value', value, file.message, advice)
    return undefined
  }
  const rules = Array.from(file.text.matchAll(/.+/g)).flatMap(({ 0: line, index }) => {
    const text = line.replace(COMMENT, '')
    if (text.trim() === '') return []
    const spanOf = (start: number, end: number) => ({
      file,
      start: index + start,
      end: index + end,
    })
    return checkedRule(text, spanOf, reporter)?.trim() ?? []
  })
  return { file: path, rules }
}

function checkedRule(
  text: string,
  spanOf: (start: number, end: number) => Span,
  reporter: Reporter,
): string | undefined {
  const rule = parseSynonymRule(text)
  if (!('problem' in rule)) return text
  reporter.error('invalid-value', spanOf(rule.start, rule.end), rule.problem, RULE_HELP)
  return undefined
}
