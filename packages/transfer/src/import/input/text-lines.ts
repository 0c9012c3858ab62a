import { checkRowSize } from './source-record.js'

/** The lines of a text with their numbers, a batch for each chunk. */
export async function* textLines(
  chunks: AsyncIterable<string>,
  firstLine: number,
  maxRowSize: number,
): AsyncGenerator<{ line: number; text: string }[]> {
  let line = firstLine
  let rest = ''
  function numbered(text: string) {
    checkRowSize(text.length, line, maxRowSize)
    return { line: line++, text }
  }
  for await (const chunk of chunks) {
    const lines = chunk.split(chunk.includes('\r') ? /\r\n?|\n/ : '\n')
    lines[0] = rest + (lines[0] ?? '')
    rest = lines.pop() ?? ''
    yield lines.map(numbered)
    checkRowSize(rest.length, line, maxRowSize)
  }
  yield [numbered(rest)]
}
