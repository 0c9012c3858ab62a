/** `formatCount(1200, 'row')` is "1,200 rows". */
export function formatCount(count: number, noun?: string, plural = `${noun}s`): string {
  const digits = count.toLocaleString('en-US')
  return noun === undefined ? digits : `${digits} ${count === 1 ? noun : plural}`
}
