import { describeValue } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'

/**
 * The ways in which a value can be ambiguous, by the flag that resolves each: a description, and
 * how to use the flag.
 */
export const AMBIGUITIES = {
  '--date-order': ['could have the day or the month first', '--date-order dmy or --date-order mdy'],
  '--decimal': [
    'could have a decimal mark or a thousands separator',
    '--decimal point or --decimal comma',
  ],
  '--decimal-units': [
    'could count minor units, as an index of es-schema stores a Decimal, or whole ones',
    '--decimal-units minor if 1999 means 19.99, or else --decimal-units major',
  ],
  '--first-year': [
    'does not give its century',
    'the earliest year that it can mean, such as --first-year 1950',
  ],
  '--list-separator': [
    'could be one value or several',
    '--list-separator "," (or ";", or "|"), or --list-separator none',
  ],
} as const

export type FormatFlag = keyof typeof AMBIGUITIES

/** One value that could be read in more than one way. */
export interface AmbiguousValue {
  readonly flag: FormatFlag
  readonly field: ResolvedField
  readonly text: string
  /**
   * The usual choice for this kind of file. It applies unless the file's unambiguous values all
   * show another.
   */
  readonly defaultChoice?: string | undefined
}

export function describeAmbiguity({ flag, text }: AmbiguousValue): string {
  return `${describeValue(text)} ${AMBIGUITIES[flag][0]}`
}
