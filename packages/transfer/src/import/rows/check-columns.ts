import { allFields, isRequired, type ResolvedField } from '@es-schema/schema'
import { shellWord } from '../../shell-word.js'
import { TransferError } from '../../transfer-error.js'
import type { Columns } from './columns.js'
import { whyUnknown } from './match-field.js'

/** Exports of format 1 are plain rows. A later format will give its number under this name. */
const FORMAT_COLUMN = '$format'

export function checkFormat(names: readonly string[]): void {
  if (!names.includes(FORMAT_COLUMN)) return
  throw new TransferError(
    `The file has a "${FORMAT_COLUMN}" column, so it is an export in a later format than 1, the newest that this es-schema reads.`,
    'Upgrade es-schema.',
  )
}

/** `names` are the other columns. If they hold only a key, leaving these out would be no remedy. */
export function refuseUnknown(
  columns: Columns,
  unknown: readonly string[],
  names: Iterable<string>,
): void {
  const [first] = unknown
  if (first === undefined) return
  const lines = unknown.map(
    (name) => `  ${JSON.stringify(name)}: ${whyUnknown(columns.model, name)}`,
  )
  const { fields, keyFields } = columns.model
  const isData = (field: ResolvedField | undefined) => field?.writable && !keyFields.includes(field)
  const keepsData =
    !fields.some(isData) || [...names].some((name) => isData(columns.matchOf(name)?.field))
  const match = `Match one with --column ${shellWord(`${first}=FIELD`)}`
  throw new TransferError(
    [
      unknown.length === 1
        ? 'A column matches no field:'
        : `${unknown.length} columns match no field:`,
      ...lines,
    ].join('\n'),
    keepsData
      ? `${match}, or leave it out with --ignore ${shellWord(first)}. --ignore-unknown leaves out all of them.`
      : `${match}, where FIELD is one of: ${columns.fieldNames().join(', ')}.`,
  )
}

/** Refuses a header in which two columns fill one field. */
export function refuseRepeats(columns: Columns, names: readonly string[]): void {
  const seen: { name: string; path: string }[] = []
  for (const [position, name] of names.entries()) {
    const path = columns.isIgnored(name) ? undefined : columns.matchOf(name)?.path
    if (path === undefined) continue
    const other = seen.find((earlier) => overlap(earlier.path, path))
    if (other) {
      throw new TransferError(
        `The columns ${JSON.stringify(other.name)} and ${JSON.stringify(name)} (number ${position + 1}) both fill ${path}.`,
        other.name === name
          ? 'Rename or remove one of them.'
          : 'Leave one out with --ignore, or give it another field with --column.',
      )
    }
    seen.push({ name, path })
  }
}

/** The fields, at any depth, that none of the file's columns fills. Refuses if a row needs one. */
export function unfilledFields(columns: Columns, names: Iterable<string>): ResolvedField[] {
  const paths = [...names].flatMap((name) =>
    columns.isIgnored(name) ? [] : (columns.matchOf(name)?.path ?? []),
  )
  const isUnfilled = (field: ResolvedField) =>
    field.writable && !paths.some((path) => overlap(path, field.path))
  const missing = columns.model.fields.filter((field) => isUnfilled(field) && needsValue(field))
  if (missing[0]) {
    throw new TransferError(
      `The file has no column for ${missing.map(({ name }) => name).join(', ')}, which ${columns.model.name} requires.`,
      `Match one with --column "COLUMN=${missing[0].name}", or give the field a @default, such as uuid() for an id.`,
    )
  }
  return allFields(columns.model).filter(isUnfilled)
}

function needsValue(field: ResolvedField): boolean {
  return field.writable && isRequired(field) && (field.embedded?.fields.some(needsValue) ?? true)
}

function overlap(a: string, b: string): boolean {
  return `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`)
}
