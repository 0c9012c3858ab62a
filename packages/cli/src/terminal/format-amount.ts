const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB']

/** `formatCount(1200, 'row')` is "1,200 rows". */
export function formatCount(count: number, noun?: string, plural = `${noun}s`): string {
  const digits = count.toLocaleString('en-US')
  return noun === undefined ? digits : `${digits} ${count === 1 ? noun : plural}`
}

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), BYTE_UNITS.length - 1)
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${BYTE_UNITS[power]}`
}
