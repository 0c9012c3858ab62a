import {
  ANALYSIS_REFERENCES,
  isJsonObject,
  type AnalysisBlock,
  type AnalysisKind,
  type JsonValue,
} from '@es-schema/schema'
import { JSON_WORDS } from '../build/read-json.js'
import { isName } from '../syntax/is-name.js'
import { BUILT_IN_ANALYSIS } from '../vocabulary/built-in-analysis.js'
import { isMisspelt } from '../vocabulary/is-misspelt.js'

/** A longer list or object is spread over lines. */
const MAX_INLINE_LENGTH = 72

export function quote(text: string): string {
  return JSON.stringify(text)
}

/** Without quotes if the text is a valid name. */
export function printWord(text: string): string {
  return isName(text) && !JSON_WORDS.has(text) ? text : quote(text)
}

/** Without quotes if the name is declared or built in. Any other is quoted, as a plugin's must be. */
export function printAnalysisName(
  name: string,
  kind: AnalysisKind,
  blocks: readonly AnalysisBlock[],
): string {
  const isDeclared = blocks.some((block) => block.kind === kind && block.name === name)
  return isDeclared || BUILT_IN_ANALYSIS[kind].has(name) ? printWord(name) : quote(name)
}

/**
 * Prints a JSON value. Pass `blocks` for a mapping or settings, where the value of `key` may name
 * an analysis block.
 */
export function printJson(value: JsonValue, blocks?: readonly AnalysisBlock[], key = ''): string {
  if (Array.isArray(value)) return printList(value.map((item) => printJson(item, blocks, key)))
  if (isJsonObject(value)) {
    const entries = Object.entries(value).map(([name, inner]) => {
      const printedKey = blocks && isMisspelt(name) ? quote(name) : printWord(name)
      return `${printedKey}: ${printJson(inner, name === '_meta' ? undefined : blocks, name)}`
    })
    return entries.length === 0 ? '{}' : enclose('{ ', entries, ' }')
  }
  const kind = ANALYSIS_REFERENCES.get(key)
  if (blocks && kind && typeof value === 'string') return printAnalysisName(value, kind, blocks)
  return JSON.stringify(value)
}

export function printList(items: readonly string[]): string {
  return enclose('[', items, ']')
}

function enclose(open: string, items: readonly string[], close: string): string {
  const inline = open + items.join(', ') + close
  if (inline.length <= MAX_INLINE_LENGTH && !inline.includes('\n')) return inline
  return [open.trim(), ...items.map((item) => `${item},`), close.trim()].join('\n')
}

/** `name(arguments)` without the arguments that are absent. */
export function printCall(
  name: string,
  first: string | undefined,
  named: Readonly<Record<string, string | undefined>> = {},
): string {
  const rest = Object.entries(named).map(([key, value]) => value && `${key}: ${value}`)
  const args = [first, ...rest].filter(Boolean)
  return args.length === 0 ? name : `${name}(${args.join(', ')})`
}
