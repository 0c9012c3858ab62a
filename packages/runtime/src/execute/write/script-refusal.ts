import { describeValue, invalid, type EsError, type ServerErrorBody } from '@es-schema/core'
import { own } from '@es-schema/schema'
import { REFUSAL_MARK } from '../../query/update/update-script.js'

const PROBLEMS: Readonly<Record<string, string>> = {
  range: 'the result would be out of the range of the field',
  fraction: 'the result would not be a whole number or, in a Decimal, would have too many places',
  number: 'the field holds no number to start from',
  list: 'the field holds several values, but is declared as one',
  object: 'there is no object to update, and the update lacks required fields to make one',
}

/** The error for a change that the update script refused, if that is what happened. */
export function scriptRefusal(id: string, error: ServerErrorBody): EsError | undefined {
  if (!error.reason?.startsWith(REFUSAL_MARK))
    return error.caused_by && scriptRefusal(id, error.caused_by)
  const [kind = '', path = ''] = error.reason.slice(REFUSAL_MARK.length).split(' ')
  const problem = own(PROBLEMS, kind) ?? kind
  return invalid(path, `In row ${describeValue(id)}, ${problem}. The row was left as it was.`)
}
