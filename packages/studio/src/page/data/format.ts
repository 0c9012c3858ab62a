export function formatCount(count: number, noun?: string): string {
  const number = count.toLocaleString('en-US')
  return noun === undefined ? number : `${number} ${noun}${count === 1 ? '' : 's'}`
}

export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3))
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`
}
