import { parseExact } from '@es-schema/core'
import { isRecord } from '@es-schema/schema'
import { brokenRecord, newRecord, type SourceRecord } from '../source-record.js'

const QUOTE = 34

export function jsonRecord(line: number, raw: string): SourceRecord {
  try {
    const value = parseJson(raw)
    if (!isRecord(value)) return brokenRecord(line, raw, 'A row must be a JSON object.')
    return newRecord(line, raw, Object.keys(value), Object.values(value))
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    return brokenRecord(line, raw, error.message)
  }
}

/**
 * Parses JSON without rounding large integers. Throws a `SyntaxError` whose message is a whole
 * sentence, also for a duplicate key.
 */
export function parseJson(text: string): unknown {
  let value: unknown
  try {
    value = parseExact(text)
  } catch (error) {
    const reason = error instanceof Error ? error.message.replace(/\p{Cc}/gu, ' ') : ''
    throw new SyntaxError(`This is not valid JSON: ${reason}.`, { cause: error })
  }
  const mayRepeat = mostKeysIn(text) > countKeys(value, 0)
  const repeated = mayRepeat ? repeatedKey(text) : undefined
  if (repeated !== undefined)
    throw new SyntaxError(`The key ${repeated} stands twice in one object.`)
  return value
}

/** Counts the colons that follow a quote or a space. Each key has one, and so may some strings. */
function mostKeysIn(json: string): number {
  let count = 0
  for (let at = json.indexOf(':'); at !== -1; at = json.indexOf(':', at + 1))
    if (json.charCodeAt(at - 1) <= QUOTE) count++
  return count
}

function countKeys(value: unknown, depth: number): number {
  if (typeof value !== 'object' || value === null) return 0
  if (depth > 1000) throw new SyntaxError('This JSON is more than 1,000 levels deep.')
  let count = 0
  if (Array.isArray(value)) for (const item of value) count += countKeys(item, depth + 1)
  else for (const key in value) count += 1 + countKeys(value[key as keyof object], depth + 1)
  return count
}

function repeatedKey(json: string): string | undefined {
  const open: Set<unknown>[] = []
  let [start, end] = [-1, -1]
  for (const { 0: token, index } of json.matchAll(/\\.|["{}:]/g)) {
    const inString = start > end
    if (token === '"') [start, end] = inString ? [start, index] : [index, end]
    else if (inString) continue
    else if (token === '{') open.push(new Set())
    else if (token === '}') open.pop()
    else {
      const quotedKey = json.slice(start, end + 1)
      if (open.at(-1)?.has(JSON.parse(quotedKey))) return quotedKey
      open.at(-1)?.add(JSON.parse(quotedKey))
    }
  }
  return undefined
}
