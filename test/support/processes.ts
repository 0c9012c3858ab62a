import { execFileSync } from 'node:child_process'

/** The command lines of the running processes that mention a text, such as a server's folder. */
export function processesMentioning(text: string) {
  const all = execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' })
  return all.split('\n').filter((line) => line.includes(text))
}
