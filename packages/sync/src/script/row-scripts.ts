import type { Decision } from '../plan/decide.js'
import { EVERY_ROW } from '../plan/draft-change.js'
import type { Draft } from '../plan/draft.js'
import { DATE_FUNCTIONS } from './date-functions.js'
import { FILL_FUNCTIONS } from './fill-functions.js'
import { ROW_FUNCTIONS } from './row-functions.js'
import { VALUE_FUNCTIONS } from './value-functions.js'

/** The source never varies, so the server compiles it once, and no text of a user's becomes code. */
export interface Script {
  readonly source: string
  readonly params: object
}

/** Starts the message with which the copy stops at a row that the plan did not foresee. */
export const UNFORESEEN = 'es-schema found '

const FUNCTIONS = [ROW_FUNCTIONS, VALUE_FUNCTIONS, DATE_FUNCTIONS, FILL_FUNCTIONS].join('')

/** For a `terms` aggregation, which cannot see `_id`. It gives the row's findings. */
export function surveyScript({ rules, input }: Draft): Script {
  const source = `${FUNCTIONS}return new ArrayList(convertRow(copyOf(params._source), '0', params));`
  return { source, params: { rules, now: input.now } }
}

/** For `_reindex`. Undefined when rows are copied as they are, byte for byte. */
export function copyScript({ draft, forbidden }: Decision): Script | undefined {
  const { rules, rerouting, input } = draft
  if (rules.length === 0 && !rerouting && !forbidden.includes(EVERY_ROW)) return undefined
  const source = `${FUNCTIONS}
Set findings = convertRow(ctx._source, ctx._id, params);
findings.add('${EVERY_ROW}');
for (String finding : params.forbidden) {
  if (findings.contains(finding)) {
    throw new IllegalArgumentException('${UNFORESEEN}' + finding + ' in row ' + ctx._id);
  }
}
if (params.rerouting != null) {
  def routing = params.rerouting.field == null ? null : ctx._source.get(params.rerouting.field);
  ctx._routing = routing == null ? null : textOf(routing);
}`
  return { source, params: { rules, forbidden, rerouting, now: input.now } }
}

/** For `_update_by_query`. It leaves a row alone unless it has one of the findings. */
export function rewriteScript({ rules, input }: Draft, findings: readonly string[]): Script {
  const source = `${FUNCTIONS}
Set findings = convertRow(ctx._source, ctx._id, params);
findings.add('${EVERY_ROW}');
if (Collections.disjoint(findings, params.findings)) { ctx.op = 'noop'; }`
  return { source, params: { rules, findings, now: input.now } }
}
