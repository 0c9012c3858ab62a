/**
 * A script for `node --require`, which prints the process's peak memory when it exits. On Linux,
 * `maxRSS` starts from that of the parent, and `VmHWM` does not.
 */
export const REPORT_PEAK = `const { existsSync, readFileSync, writeSync } = require('node:fs')
process.on('exit', () => {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : ''
  writeSync(2, 'peak ' + 1024 * (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS))
})`

/** The bytes that it printed. */
export function peakIn(stderr: string): number {
  return Number(/peak (\d+)/.exec(stderr)?.[1])
}
