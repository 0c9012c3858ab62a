import { isRecord } from '@es-schema/schema'
import { toBase64 } from '../../wire.js'

interface Notation {
  key(name: string): string
  leaf(value: unknown): string
}

const LINE = 84

const AS_JSON: Notation = {
  key: (name) => JSON.stringify(name),
  leaf: (value) =>
    typeof value === 'bigint'
      ? String(value)
      : JSON.stringify(value instanceof Uint8Array ? toBase64(value) : value),
}

const AS_CODE: Notation = {
  key: (name) => (/^[a-z$][\w$]*$/i.test(name) ? name : quote(name)),
  leaf(value) {
    if (value instanceof Date) return `new Date(${quote(value.toISOString())})`
    if (typeof value === 'bigint') return `${value}n`
    return typeof value === 'string' ? quote(value) : String(value)
  },
}

/** JSON in which a bigint keeps all its digits. */
export function printJson(value: unknown, width = LINE): string {
  return print(value, AS_JSON, '', width)
}

/** A TypeScript expression for the value. */
export function printCode(value: unknown): string {
  return print(value, AS_CODE, '', LINE)
}

function print(value: unknown, notation: Notation, indent: string, width: number): string {
  const isObject = isRecord(value) && !(value instanceof Date) && !(value instanceof Uint8Array)
  if (!isObject && !Array.isArray(value)) return notation.leaf(value)
  const inner = (item: unknown) => print(item, notation, `${indent}  `, width)
  const items = Array.isArray(value)
    ? value.map(inner)
    : Object.entries(value).flatMap(([name, item]) =>
        item === undefined ? [] : `${notation.key(name)}: ${inner(item)}`,
      )
  const [open, close, gap] = isObject ? ['{', '}', items.length > 0 ? ' ' : ''] : ['[', ']', '']
  const line = `${open}${gap}${items.join(', ')}${gap}${close}`
  if (!line.includes('\n') && indent.length + line.length <= width) return line
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close}`
}

function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1)
  return `'${escaped.replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`
}
