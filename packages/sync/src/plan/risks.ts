import type { ResolvedField } from '@es-schema/schema'
import { finding, type Risk } from './detected-change.js'
import type { Conversion } from './value-rule.js'

/** What each conversion can lose of a value that it accepts. */
const LOSSES: Record<Conversion['to'], string | undefined> = {
  integer: 'fractions are cut off',
  decimal: 'values with more places than the scale are rounded',
  float: 'digits that a Float cannot hold are lost',
  date: 'what the new format cannot hold is lost',
  text: undefined,
  enum: undefined,
  vector: undefined,
  boolean: undefined,
  ip: undefined,
  bytes: undefined,
  point: undefined,
  shape: undefined,
  object: undefined,
}

export function conversionRisks(
  field: ResolvedField,
  conversion: Conversion,
  unlikely: boolean,
): Risk[] {
  const invalid: Risk = {
    finding: finding('invalid', field.storedPath),
    class: 'impossible',
    unlikely,
    ...describeInvalid(field, conversion),
  }
  const reason = LOSSES[conversion.to]
  if (reason === undefined) return [invalid]
  const fix = 'Keep the type, or round those values first.'
  return [invalid, { finding: finding('rounded', field.storedPath), class: 'lossy', reason, fix }]
}

function describeInvalid(
  { type }: ResolvedField,
  conversion: Conversion,
): Pick<Risk, 'reason' | 'fix'> {
  if (conversion.to === 'enum') {
    return {
      reason: `values that ${type.name} does not have are in use`,
      fix: 'Change those rows to another value first, or keep the value in the enum.',
    }
  }
  const isLimited = conversion.to === 'text' && conversion.limited
  return {
    reason: `values do not convert to ${type.name}${isLimited ? ', or exceed 32,766 bytes' : ''}`,
    fix: `Correct or delete those rows first, or ${isLimited ? 'declare the field as Text' : 'add a new field of this type and fill it yourself'}.`,
  }
}

export function missingRisk({ storedPath, type }: ResolvedField, isFed: boolean): Risk {
  return {
    finding: finding('missing', storedPath),
    class: 'impossible',
    reason: 'rows lack the required value',
    fix: isFed
      ? 'Run `es-schema feed` with this schema first, which fills it from the database.'
      : `Give it a @default, declare it as ${type.name}?, or fill those rows first.`,
  }
}

export function shorteningRisk({ storedPath, type }: ResolvedField): Risk {
  return {
    finding: finding('shortened', storedPath),
    class: 'lossy',
    reason: 'only the first of several values is kept',
    fix: `Declare it as ${type.name}[], or reduce those rows to one value first.`,
  }
}

export function overwritingRisk({ storedPath }: ResolvedField, from: string): Risk {
  return {
    finding: finding('overwritten', storedPath),
    class: 'lossy',
    reason: `rows have a value under both names, and that of \`${from}\` wins`,
    fix: 'Clear one of the two in those rows first, or choose another name.',
  }
}

/** `successor` is a new field that looks like the removed one. */
export function droppingRisk(
  path: string,
  stored: string,
  successor: ResolvedField | undefined,
): Risk {
  return {
    finding: finding('dropped', path),
    class: 'lossy',
    reason: 'its values are dropped',
    fix: successor
      ? renameHint('it', stored, successor)
      : 'Put the field back in the schema to keep them.',
  }
}

export function renameHint(subject: string, stored: string, successor: ResolvedField): string {
  return `If ${subject} became \`${successor.name}\`, add @renamedFrom(${JSON.stringify(stored)}) to that field, and the data moves with it.`
}
