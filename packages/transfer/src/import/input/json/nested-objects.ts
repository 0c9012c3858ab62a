import { isRecord } from '@es-schema/schema'
import { shellWord } from '../../../shell-word.js'
import { SAMPLED_ITEMS } from './outline.js'

const MAX_DEPTH = 8
const MAX_KEYS = 200

type JsonRecord = Record<string, unknown>

/** A place inside a JSON object at which rows might stand. */
export interface NestedObjects {
  readonly path: readonly string[]
  /** Whether the last key holds a list, and whether one before it does. */
  readonly isList: boolean
  readonly isInList: boolean
  /** The first few objects there. None for an empty list. */
  readonly objects: readonly JsonRecord[]
}

/** Every object, list of objects and empty list inside the given objects, outer ones first. */
export function nestedObjects(
  objects: readonly JsonRecord[],
  outer: readonly string[] = [],
  isInList = false,
): NestedObjects[] {
  if (outer.length === MAX_DEPTH) return []
  const keys = [...new Set(objects.flatMap((object) => Object.keys(object)))].slice(0, MAX_KEYS)
  return keys.flatMap((key) => {
    const values = objects.flatMap((object) => (Object.hasOwn(object, key) ? [object[key]] : []))
    const items = values.flatMap((value) =>
      Array.isArray(value) ? (value.slice(0, SAMPLED_ITEMS) as unknown[]) : [value],
    )
    const inner = items.filter((item) => isRecord(item)).slice(0, SAMPLED_ITEMS)
    if (inner.length === 0 && items.length > 0) return []
    const [path, isList] = [[...outer, key], values.some((value) => Array.isArray(value))]
    return [
      { path, isList, isInList, objects: inner },
      ...nestedObjects(inner, path, isInList || isList),
    ]
  })
}

/** The keys of `--at`. `\.` is a dot inside a key, and `.` alone is the outermost object. */
export function parsePath(text: string): string[] {
  const keys = text.replace(/^\$(?=\.)|\[\*?\]/g, '').split(/(?<!\\)\./)
  return keys.filter((key) => key !== '').map((key) => key.replaceAll('\\.', '.'))
}

export function formatPath(path: readonly string[]): string {
  return path.map((key) => key.replaceAll('.', '\\.')).join('.') || '.'
}

/** The flag that names this path, ready for a shell. */
export function atFlag(path: readonly string[]): string {
  return `--at ${shellWord(formatPath(path))}`
}
