/**
 * Painless that applies `ValueRule`s to a row's `_source`. `convertRow` is the entry point. Its
 * `run` map carries the row's id, the time, and the set of findings that it returns.
 */
export const ROW_FUNCTIONS = String.raw`
void note(Map run, String outcome, Map rule) {
  run.findings.add(outcome + ':' + rule.path);
}

/* As the server sees it: lists are flat, and null is no value. */
List flatten(def value, def split, List into) {
  boolean isPoint = split == 'points' && value instanceof List && !value.isEmpty() && value[0] instanceof Number;
  if (value instanceof List && split != 'never' && !isPoint) {
    for (def item : value) { flatten(item, split == 'once' ? 'never' : split, into); }
  } else if (value != null) {
    into.add(value);
  }
  return into;
}

boolean holdsValue(def value) {
  if (!(value instanceof List)) { return value != null; }
  for (def item : value) { if (holdsValue(item)) { return true; } }
  return false;
}

/* Removes a field in every spelling: "a.b" is also "b" inside "a". */
List take(Map object, String name, boolean isObject, List found) {
  if (object.containsKey(name)) { found.add(object.remove(name)); }
  if (isObject) {
    Map dotted = new LinkedHashMap();
    for (String key : new ArrayList(object.keySet())) {
      if (key.startsWith(name + '.')) { dotted.put(key.substring(name.length() + 1), object.remove(key)); }
    }
    if (found.size() == 1 && found[0] instanceof Map) { found[0].putAll(dotted); }
    else if (!dotted.isEmpty()) { found.add(dotted); }
  }
  for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
    def above = object.get(name.substring(0, dot));
    int before = found.size();
    for (def parent : flatten(above, null, [])) {
      if (parent instanceof Map) { take(parent, name.substring(dot + 1), isObject, found); }
    }
    if (found.size() > before && above instanceof Map && above.isEmpty()) { object.remove(name.substring(0, dot)); }
  }
  return found;
}

def convertField(def value, Map rule, Map run) {
  List values = flatten(value, rule.split, []);
  if (rule.arity == 'one' && values.size() > 1) {
    note(run, 'shortened', rule);
    values = [values[0]];
  }
  boolean wasList = value instanceof List && !(values.size() == 1 && values[0] === value);
  for (int i = 0; i < values.size(); i++) {
    if (rule.convert != null) { values[i] = convertValue(values[i], rule, run); }
    if (rule.fields != null && values[i] instanceof Map) { convertObject(values[i], rule.fields, run); }
  }
  if (rule.arity == null && rule.convert == null) { return value; }
  if (rule.arity == 'list' && !wasList) { note(run, 'changed', rule); }
  if (rule.arity == 'list' || (rule.arity == null && wasList)) { return values; }
  return values.isEmpty() ? null : values[0];
}

/* A required object that is absent reads as an empty one, whose own fields then decide. */
def valueForNone(Map rule, boolean isAbsent, Map run) {
  if (rule.fill != null && (isAbsent || rule.isRequired == true)) {
    note(run, 'changed', rule);
    return fillValue(rule, run);
  }
  if (rule.isRequired != true) { return null; }
  if (rule.fields == null) {
    note(run, 'missing', rule);
    return null;
  }
  Map object = new LinkedHashMap();
  convertObject(object, rule.fields, run);
  return object.isEmpty() ? null : object;
}

void putField(Map object, Map rule, List found, boolean isDotted, Map run) {
  def value = found.isEmpty() ? null : found.size() == 1 ? found[0] : found;
  boolean isHeld = holdsValue(value);
  if (isHeld) { note(run, 'held', rule); }
  if (value != null) { value = convertField(value, rule, run); }
  def made = isHeld ? null : valueForNone(rule, found.isEmpty(), run);
  if (made != null) { value = made; }
  if (isDotted && value instanceof Map && (isHeld || rule.isImplied == true)) {
    for (def entry : value.entrySet()) { object.put(rule.to + '.' + entry.getKey(), entry.getValue()); }
  } else if (value != null || !found.isEmpty()) {
    object.put(rule.to, value);
  }
}

/* What moves or goes is taken out first, since two fields may trade names. */
void convertObject(Map object, List rules, Map run) {
  List taken = [];
  for (Map rule : rules) {
    taken.add(rule.from == rule.to ? null : take(object, rule.from, rule.isObject == true, []));
  }
  for (int i = 0; i < rules.size(); i++) {
    Map rule = rules[i];
    def moved = taken[i];
    if (rule.to == null) {
      if (holdsValue(moved)) { note(run, 'dropped', rule); }
      continue;
    }
    if (rule.onlyMoves == true && !holdsValue(moved)) { continue; }
    boolean isDotted = moved == null && !object.containsKey(rule.to);
    List found = take(object, rule.to, rule.isObject == true, []);
    if (holdsValue(moved) && holdsValue(found)) { note(run, 'overwritten', rule); }
    putField(object, rule, holdsValue(moved) || (moved != null && found.isEmpty()) ? moved : found, isDotted, run);
  }
}

def copyOf(def value) {
  if (value instanceof Map) {
    Map object = new LinkedHashMap();
    for (def entry : value.entrySet()) { object.put(entry.getKey(), copyOf(entry.getValue())); }
    return object;
  }
  if (!(value instanceof List)) { return value; }
  if (value.isEmpty() || !(value[0] instanceof Map || value[0] instanceof List || value[0] == null)) { return value; }
  List items = [];
  for (def item : value) { items.add(copyOf(item)); }
  return items;
}

Set convertRow(Map row, String id, Map params) {
  Map run = ['findings': new HashSet(), 'id': id, 'now': params.now];
  convertObject(row, params.rules, run);
  return run.findings;
}
`
