import { formatCount } from '../../terminal/format-amount.js'
import { print, printJson, printNote } from '../../terminal/print.js'
import type { BadRows } from './bad-rows.js'
import type { Survey } from './survey.js'

interface Outcome {
  readonly survey: Survey
  readonly imported: number
  readonly badRows: BadRows
  readonly warnings: readonly string[]
}

/** What the user should know about how the file was read. */
export function surveyWarnings({ reader, rows }: Survey): string[] {
  const leftOut = [...reader.leftOut].map((column) => JSON.stringify(column))
  return [
    ...(rows === 0 ? ['The file has no rows.'] : []),
    ...(leftOut.length > 0
      ? [`These columns match no field, and were left out: ${leftOut.join(', ')}.`]
      : []),
    ...[...reader.keptNulls].map(
      ([column, word]) =>
        `Column ${JSON.stringify(column)} has ${word}, which stays text. If it means no value, use --null '${word}'.`,
    ),
  ]
}

export function report({ survey, imported, badRows, warnings }: Outcome): void {
  const { model } = survey.reader.columns
  const { json, replace, rejects } = survey.reader.conventions.options
  const { count: rejected, listed } = badRows
  const replaced = replace === true && rejected === 0
  if (rejected > 0) process.exitCode = 1
  if (json) {
    const problems = listed.toSorted((a, b) => a.line - b.line)
    const rejectsFile = rejected > 0 ? (rejects ?? null) : null
    return printJson({
      model: model.name,
      rows: survey.rows,
      imported,
      rejected,
      replaced,
      rejectsFile,
      problems,
      warnings,
    })
  }
  const [good, bad] = [formatCount(imported, 'row'), formatCount(rejected, 'bad row')]
  if (rejected === 0)
    return print(
      replaced ? `Replaced ${model.name} with ${good}.` : `Imported ${good} into ${model.name}.`,
    )
  print(
    replace
      ? `The file has ${bad}, so nothing was replaced: the old data of ${model.name} still serves.`
      : `Imported ${good} into ${model.name}, and left out ${bad}.`,
  )
  printNote(nextStep(survey))
}

function nextStep({ reader: { conventions } }: Survey): string {
  const { replace, rejects } = conventions.options
  if (replace)
    return `Correct the file, then import it again.${rejects ? ` A copy of the bad rows is in ${rejects}.` : ''}`
  if (rejects === undefined)
    return 'With --rejects FILE, bad rows are saved to correct and import again.'
  const flags = conventions.flags().join(' ')
  return `Correct the rows in ${rejects}, then import that file${flags && `, adding ${flags}`}.`
}
