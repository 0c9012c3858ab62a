/** Text as one argument of a command that the user may paste into a shell. */
export function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_./:=@+-]+$/u.test(text)) return text
  return /["$`!]|\\\\|\\$/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`
}
