/** The finding of a row that a repair changes. */
export const MENDED = 'mended'
/** The finding of a row with values that cannot be mended. Its other findings say which. */
export const UNMENDED = 'unmended'

/**
 * Painless that applies rules to a row as far as nothing is lost by it. `repairRow` is the entry
 * point. A field that does not convert whole keeps the value that it has.
 */
export const REPAIR_FUNCTIONS = String.raw`
boolean isSame(def a, def b) {
  if (a instanceof Number && b instanceof Number) { return textOf(a) == textOf(b); }
  if (a instanceof Map && b instanceof Map) {
    for (def key : a.keySet()) {
      if (!b.containsKey(key) || !isSame(a.get(key), b.get(key))) { return false; }
    }
    return a.size() == b.size();
  }
  if (!(a instanceof List && b instanceof List)) { return a == b; }
  if (a.size() != b.size()) { return false; }
  for (int i = 0; i < a.size(); i++) { if (!isSame(a[i], b[i])) { return false; } }
  return true;
}

Set problemsOf(Map row, String id, List rules, Map params) {
  Set problems = new HashSet();
  for (String finding : convertRow(row, id, ['rules': rules, 'now': params.now])) {
    if (!finding.startsWith('held:') && !finding.startsWith('changed:')) { problems.add(finding); }
  }
  return problems;
}

Set repairRow(Map row, String id, Map params) {
  Map mended = copyOf(row);
  Set findings = problemsOf(mended, id, params.rules, params);
  if (!findings.isEmpty()) {
    findings.add('${UNMENDED}');
    mended = copyOf(row);
    /* While a value is stuck under an earlier name, no default may take its place. */
    Set stuck = new HashSet();
    for (Map rule : params.rules) {
      if (stuck.contains(rule.to)) { continue; }
      Map attempt = copyOf(mended);
      boolean losesNothing = true;
      for (String problem : problemsOf(attempt, id, [rule], params)) {
        losesNothing = losesNothing && problem.startsWith('missing:');
      }
      if (losesNothing) { mended = attempt; }
      else if (rule.onlyMoves == true) { stuck.add(rule.to); }
    }
  }
  if (isSame(row, mended)) { return findings; }
  findings.add('${MENDED}');
  row.clear();
  row.putAll(mended);
  return findings;
}
`
