/** The words of a text, for long lists that would otherwise take a line each. */
export function words(text: string): string[] {
  return text.trim().split(/\s+/)
}
