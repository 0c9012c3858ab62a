import { existsSync } from 'node:fs'
import { appendFile, readFile } from 'node:fs/promises'
import { printWarning } from '../../terminal/print.js'

/** Adds the patterns that `./.gitignore` lacks, and gives those. Its other bytes stay as they are. */
export async function ignoreInGit(patterns: readonly string[]): Promise<string[]> {
  const text = existsSync('.gitignore') ? await readFile('.gitignore', 'utf8') : ''
  const bare = (pattern: string) => pattern.trim().replace(/^\/|\/$/g, '')
  const present = new Set(text.split('\n').map(bare))
  const missing = patterns.filter((pattern) => !present.has(bare(pattern)))
  if (missing.length === 0) return []
  if (text.includes('\0')) {
    printWarning(`Git cannot read .gitignore. Save it as UTF-8, and add ${missing.join(', ')}.`)
    return []
  }
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  const lines = text === '' || text.endsWith('\n') ? missing : ['', ...missing]
  await appendFile('.gitignore', lines.join(newline) + newline)
  return missing
}
