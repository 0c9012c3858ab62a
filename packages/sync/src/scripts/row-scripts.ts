import type { Decision } from '../plan/decide.js'
import { EVERY_ROW } from '../plan/detected-change.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { DATE_FUNCTIONS } from './date-functions.js'
import { FILL_FUNCTIONS } from './fill-functions.js'
import { REPAIR_FUNCTIONS, UNMENDED } from './repair-functions.js'
import { ROW_FUNCTIONS } from './row-functions.js'
import { VALUE_FUNCTIONS } from './value-functions.js'

/**
 * A Painless script. Its source is constant and the rules are parameters, so the server compiles it
 * once, and no user's text becomes code.
 */
export interface PainlessScript {
  readonly source: string
  readonly params: object
}

/** Starts the message with which the copy stops at a row that the plan did not foresee. */
export const UNPLANNED_FINDING_PREFIX = 'es-schema found '

const FUNCTIONS = [ROW_FUNCTIONS, VALUE_FUNCTIONS, DATE_FUNCTIONS, FILL_FUNCTIONS].join('')

/**
 * For a `terms` aggregation, whose buckets then count the rows with each finding. An aggregation
 * cannot read `_id`, so the script gets a placeholder.
 */
export function scanScript({ rules, input }: SchemaDiff): PainlessScript {
  const source = `${FUNCTIONS}return new ArrayList(convertRow(copyOf(params._source), '0', params));`
  return { source, params: { rules, now: input.now } }
}

/** Gives what a repair would find in a row, or a score of 1 if it cannot mend all of it. */
export function repairScanScript(
  { rules, input }: SchemaDiff,
  gives: 'findings' | 'score',
): PainlessScript {
  const result =
    gives === 'score' ? `findings.contains('${UNMENDED}') ? 1 : 0` : 'new ArrayList(findings)'
  const source = `${FUNCTIONS}${REPAIR_FUNCTIONS}
Set findings = repairRow(copyOf(params._source), '0', params);
return ${result};`
  return { source, params: { rules, now: input.now } }
}

/** For `_reindex`. Undefined when rows are copied as they are, byte for byte. */
export function copyScript({ diff, forbidden }: Decision): PainlessScript | undefined {
  const { rules, rerouting, input } = diff
  if (rules.length === 0 && !rerouting && !forbidden.includes(EVERY_ROW)) return undefined
  const source = `${FUNCTIONS}${diff.repairs ? REPAIR_FUNCTIONS : ''}
Set findings = ${diff.repairs ? 'repairRow' : 'convertRow'}(ctx._source, ctx._id, params);
findings.add('${EVERY_ROW}');
for (String finding : params.forbidden) {
  if (findings.contains(finding)) {
    throw new IllegalArgumentException('${UNPLANNED_FINDING_PREFIX}' + finding + ' in row ' + ctx._id);
  }
}
if (params.rerouting != null) {
  def routing = params.rerouting.field == null ? null : ctx._source.get(params.rerouting.field);
  ctx._routing = routing == null ? null : textOf(routing);
}`
  return { source, params: { rules, forbidden, rerouting, now: input.now } }
}

/** For `_update_by_query`. It leaves a row alone unless it has one of the findings. */
export function rewriteScript(
  { rules, input }: SchemaDiff,
  findings: readonly string[],
): PainlessScript {
  const source = `${FUNCTIONS}
Set findings = convertRow(ctx._source, ctx._id, params);
findings.add('${EVERY_ROW}');
if (Collections.disjoint(findings, params.findings)) { ctx.op = 'noop'; }`
  return { source, params: { rules, findings, now: input.now } }
}
