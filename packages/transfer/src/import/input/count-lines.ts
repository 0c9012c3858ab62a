/** How many lines end in the text, with LF, CRLF or a lone CR. */
export function countLines(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0
}
