import type { SearchOperation } from '../../query/search/search.js'
import type { ParsedText, Reading } from '../../query/search/text-query.js'
import { countsFirst } from '../../query/search/text/first-request.js'
import {
  describeReading,
  isAsTyped,
  readingForCursor,
  readingFromCursor,
  withReading,
} from '../../query/search/text/reading.js'
import { simplified } from '../../query/search/text/simplified.js'
import type { ModelContext } from '../model-context.js'
import { chooseReading, readingAtOnce, type FirstPage } from './choose-reading.js'
import { isQueryTooLarge } from './search-errors.js'
import { confirmSynonyms, textProbe } from './text-probe.js'

/** Runs a search. It is given the call's own operation, or one with the text read in another way. */
type Run<Page> = (operation: SearchOperation) => Promise<Page>

/** Searches for the text as typed and, if that gives too little, once more in a better reading. */
export async function searchText<Page extends FirstPage>(
  context: ModelContext,
  operation: SearchOperation,
  run: Run<Page>,
) {
  const { text } = operation
  if (!text) return { ...(await run(operation)), reading: null }
  try {
    return await searchFor(context, operation, run, text)
  } catch (error) {
    // Only the server knows how many terms its analyzers make of a text.
    if (text.isSimplified || !isQueryTooLarge(error)) throw error
    return searchFor(context, operation, run, simplified(text))
  }
}

async function searchFor<Page extends FirstPage>(
  context: ModelContext,
  operation: SearchOperation,
  run: Run<Page>,
  typed: ParsedText,
) {
  const { paging } = operation
  const probe = textProbe(context, operation)
  const runAs = (text: ParsedText) =>
    run({
      ...operation,
      text,
      paging: { ...paging, reading: readingForCursor(typed, text.reading) },
    })
  const read = (reading: Reading) => confirmSynonyms(probe, withReading(typed, reading))
  const resultOf = (page: Page, reading: Reading) => ({
    ...page,
    reading: describeReading(typed, reading),
  })

  const held = readingFromCursor(typed, paging.reading)
  if (held) return resultOf(await runAs(await read(held)), held)

  if (countsFirst({ ...operation, text: typed })) {
    const reading = await chooseReading(probe, operation, typed)
    return resultOf(await runAs(await read(reading)), reading)
  }

  const isUntouched = typed === operation.text && paging.reading === undefined
  let page = await (isUntouched ? run(operation) : runAs(typed))
  const text = await confirmSynonyms(probe, typed)
  if (text !== typed) page = await runAs(text)
  // A cursor without a reading is from a page that took the text as typed.
  if (paging.page === null && paging.reading === undefined && page.total > 0)
    return resultOf(page, {})
  const reading =
    readingAtOnce(operation, text, page) ?? (await chooseReading(probe, operation, text))
  return resultOf(isAsTyped(reading) ? page : await runAs(await read(reading)), reading)
}
