import type { SearchResult } from '../../protocol.js'

/** What the search corrected or left out, so that the rows on screen make sense. */
export function ReadingNote({ reading }: Pick<SearchResult, 'reading'>) {
  const { correctedText = null, ignoredWords = [], optionalWords = [] } = reading ?? {}
  return (
    <p class="reading" aria-live="polite">
      {correctedText !== null && (
        <span>
          Showing results for <b>{correctedText}</b>
        </span>
      )}{' '}
      {ignoredWords.length > 0 && (
        <span>
          Left out: <s>{ignoredWords.join(', ')}</s>
        </span>
      )}{' '}
      {optionalWords.length > 0 && (
        <span>
          Not in every row: <b>{optionalWords.join(', ')}</b>
        </span>
      )}
    </p>
  )
}
