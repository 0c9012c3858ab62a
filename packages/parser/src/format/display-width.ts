const ASCII = /^[ -~]*$/
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u
const WIDE =
  /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60\uffe0-\uffe6]/u

/** The columns that text takes in a terminal or an editor. */
export function displayWidth(text: string): number {
  if (ASCII.test(text)) return text.length
  let width = 0
  for (const character of text.normalize()) {
    width += ZERO_WIDTH.test(character) ? 0 : WIDE.test(character) ? 2 : 1
  }
  return width
}
