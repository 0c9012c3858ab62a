/** Each shard inspects at least this many rows, even after the deadline. */
const MIN_ROWS_PER_SHARD = 10_000

/**
 * Limits on the distinct forms kept for one field, so that garbage cannot fill the server's memory.
 */
const [MAX_PATTERNS, MAX_VALUES] = [100, 5000]

const INIT = `
state.seen = new HashMap(); state.rows = []; state.lists = new HashMap(); state.count = 0L;`

const MAP = `
void note(def state, String path, String spelling, int most) {
  def seen = state.seen.get(path);
  if (seen == null) { seen = new HashMap(); state.seen.put(path, seen); }
  if (seen.size() < most && seen.put(spelling, true) == null) state.fresh.add(path + '|' + spelling);
}
void note(def state, String path, String spelling) { note(state, path, spelling, Integer.MAX_VALUE); }

String pattern(String text, boolean isNumber) {
  StringBuilder out = new StringBuilder('"');
  int digits = 0; boolean zeros = true; boolean inWord = false; int end = text.length();
  for (int at = 0; at <= end && at < 64; at++) {
    char c = at < end ? text.charAt(at) : (char) '"';
    if (Character.isDigit(c)) { digits++; zeros = zeros && c == (char) '0'; inWord = false; continue; }
    if (digits > 0) out.append(digits > 15 ? 'L' : isNumber && zeros ? '0' : '9');
    boolean isLetter = Character.isLetter(c);
    if (!isLetter) out.append(String.valueOf(c)); else if (!inWord) out.append('a');
    digits = 0; zeros = true; inWord = isLetter;
  }
  return out.toString();
}

String numberKind(def value) {
  double number = value.doubleValue();
  return Math.abs(number) > 9007199254740991.0 ? 'large' : number == Math.rint(number) ? 'whole' : 'fraction';
}

void visit(def state, def params, String path, def detail, def value) {
  if (value == null) return;
  if (value instanceof List) {
    int size = value.size();
    note(state, path, size == 0 ? '[]' : (value[0] instanceof Number ? '[9' : '[') + (size > 1 ? ',' : ''));
    for (def item : value) visit(state, params, path, detail, item);
  } else if (value instanceof Map && detail == 'object') {
    String prefix = path.isEmpty() ? '' : path + '.';
    note(state, path, '{');
    def required = params.required.get(prefix);
    if (required != null) for (def name : required) {
      def held = value.get(name);
      if (held == null || (held instanceof List && held.isEmpty())) note(state, prefix + name, 'none');
    }
    for (def entry : value.entrySet()) {
      String inner = prefix + entry.getKey();
      def innerDetail = params.details.get(inner);
      if (innerDetail != null) visit(state, params, inner, innerDetail, entry.getValue());
    }
  } else if (value instanceof Map) {
    def input = value.get('input');
    note(state, path, '{' + value.get('type') + (input instanceof List && input.size() != 1), ${MAX_PATTERNS});
  } else if (detail == 'value') note(state, path, '=' + value, ${MAX_VALUES});
  else if (detail == 'text' || detail == 'object') note(state, path, 'text');
  else if (value instanceof Number) note(state, path, numberKind(value));
  else if (value instanceof String) note(state, path, pattern(value, detail == 'number'), ${MAX_PATTERNS});
  else note(state, path, 'flag');
}

def routingOf(def params) {
  // On OpenSearch, .value throws for a row that has none.
  def values = params._fields['_routing'].values;
  return values == null || values.isEmpty() ? null : values[0];
}

void compare(def state, def source, String key, def expected, def names) {
  for (def name : names) {
    if (String.valueOf(source.get(name)) != expected) note(state, name, 'not ' + key);
  }
}

if (state.count >= ${MIN_ROWS_PER_SHARD} && System.currentTimeMillis() > params.deadline) return;
state.count++;
state.fresh = [];
def source = params._source;
visit(state, params, '', 'object', source);
if (!params.ids.isEmpty()) compare(state, source, '_id', params._fields['_id'].value, params.ids);
if (!params.routings.isEmpty()) compare(state, source, '_routing', routingOf(params), params.routings);
for (def name : params.computed) {
  try { if (doc[name].size() > 1) state.lists.put(name, true); } catch (Exception e) {}
}
if (!state.fresh.isEmpty()) {
  def row = ['_id': params._fields['_id'].value, '_source': new HashMap(source)];
  def routing = routingOf(params);
  if (routing != null) row._routing = routing;
  state.rows.add(['spellings': state.fresh, 'row': row]);
}`

const COMBINE = `return ['rows': state.rows, 'lists': state.lists, 'count': state.count];`

const REDUCE = `
def seen = new HashSet(); def rows = []; def lists = new HashSet(); long count = 0;
for (def shard : states) {
  if (shard == null) continue;
  count += shard.count;
  lists.addAll(shard.lists.keySet());
  for (def found : shard.rows) if (seen.addAll(found.spellings)) rows.add(found.row);
}
return ['rows': rows, 'computedLists': new ArrayList(lists), 'inspected': count];`

/**
 * The scripts of a `scripted_metric` aggregation that visits every row on the server, and returns
 * one row for each new form of a field's value: a list, a fraction, a number in quotes. The scripts
 * do not interpret these forms. The client's own codecs try the few returned rows, which shows what
 * they would make of all rows.
 */
export const SAMPLE_SCRIPTS = {
  init_script: INIT,
  map_script: MAP,
  combine_script: COMBINE,
  reduce_script: REDUCE,
}
