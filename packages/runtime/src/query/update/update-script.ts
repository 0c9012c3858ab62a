import type { Stored, StoredObject } from '@es-schema/core'

/** A field of an object, as the script looks for it. */
interface StoredField {
  readonly name: string
  /** Keys such as `name.inner` are part of its value. */
  readonly object?: true
}

export type Arithmetic = 'increment' | 'decrement' | 'multiply' | 'divide'

/** What the result of arithmetic must fit. */
export interface ArithmeticLimits {
  /** Absent for a Float. */
  readonly min?: string
  readonly max: string
}

/** `path` names the argument in a refusal. `start` stands in for a missing value. */
export type FieldUpdate = StoredField &
  (
    | { readonly op: 'set'; readonly value: Stored }
    | {
        readonly op: 'push' | 'remove'
        readonly value: Stored[]
        readonly start: Stored[]
        /** A list of numbers is one element. */
        readonly point?: true
      }
    | (ArithmeticLimits & {
        readonly op: Arithmetic
        readonly path: string
        /** Numbers travel as text, to be exact. */
        readonly value: string
        readonly start: Stored
        readonly optional: boolean
      })
    | {
        readonly op: 'merge'
        readonly path: string
        readonly value: readonly FieldUpdate[]
        readonly start: StoredObject | null
      }
  )

/** Holds if the field is stored as `value`, or with `absent`, not stored at all. */
export interface Guard {
  readonly name: string
  readonly value?: Stored
  readonly absent?: true
}

/** Unless all its conditions hold, the script leaves the row alone, and the result is `noop`. */
export interface ScriptParameters {
  /** Null deletes the row. */
  readonly changes: readonly FieldUpdate[] | null
  readonly guards?: readonly Guard[] | undefined
  readonly routing?: string | undefined
  /** The row is still in this concrete index, at this version. */
  readonly index?: string
  readonly version?: number | bigint
}

/** Starts the message of the exception by which the script refuses a change. */
export const REFUSAL_MARK = 'es-schema refuses '

// `find` reads a field as `storedValue` does. The text travels with every row, so it is kept short.
const SOURCE = `
List flat(def v) {
  List all = [];
  if (v instanceof List) { for (def x : v) all.addAll(flat(x)); } else if (v != null) all.add(v);
  return all;
}
List find(Map m, String name, boolean object, boolean cut) {
  List found = [];
  Map below = [:];
  for (String k : new ArrayList(m.keySet())) {
    if (k == name) found.add(m[k]);
    else if (object && k.startsWith(name + '.')) below[k.substring(name.length() + 1)] = m[k];
    else {
      if (name.startsWith(k + '.')) {
        for (def x : flat(m[k]))
          if (x instanceof Map) found.addAll(find(x, name.substring(k.length() + 1), object, cut));
      }
      continue;
    }
    if (cut) m.remove(k);
  }
  if (!below.isEmpty()) {
    if (found.size() == 1 && found[0] instanceof Map) {
      Map both = new HashMap(found[0]);
      both.putAll(below);
      return [both];
    }
    found.add(below);
  }
  return found.size() > 1 ? [flat(found)] : found;
}
void put(Map m, String name, def v) {
  int dot = name.indexOf('.');
  def inner = dot < 0 ? null : m[name.substring(0, dot)];
  if (inner instanceof Map) put(inner, name.substring(dot + 1), v); else m[name] = v;
}
BigDecimal exact(def v) { return new BigDecimal(v.toString().trim()); }
boolean same(def a, def b) {
  if (a instanceof Number && b instanceof Number) return exact(a).compareTo(exact(b)) == 0;
  if (a instanceof Map && b instanceof Map) {
    for (def k : a.keySet()) if (!b.containsKey(k) || !same(a[k], b[k])) return false;
  } else if (a instanceof List && b instanceof List) {
    for (int i = 0; i < a.size() && i < b.size(); i++) if (!same(a[i], b[i])) return false;
  } else return a == b;
  return a.size() == b.size();
}
void need(boolean ok, Map c, String why) {
  if (!ok) throw new IllegalArgumentException('${REFUSAL_MARK}' + why + ' ' + c.path);
}
def compute(Map c, def v) {
  String op = c.op;
  BigDecimal a = null;
  BigDecimal b = exact(c.value);
  try { a = exact(v); } catch (NumberFormatException e) { need(false, c, 'number'); }
  if (op == 'decrement') b = b.negate();
  if (c.min == null) {
    double x = a.doubleValue();
    double y = b.doubleValue();
    x = op == 'multiply' ? x * y : op == 'divide' ? x / y : x + y;
    need(Math.abs(x) <= Double.parseDouble(c.max), c, 'range');
    return x;
  }
  if (op == 'divide') need(a.remainder(b).signum() == 0, c, 'fraction');
  a = op == 'multiply' ? a.multiply(b) : op == 'divide' ? a.divide(b) : a.add(b);
  need(a.remainder(BigDecimal.ONE).signum() == 0, c, 'fraction');
  need(a.compareTo(exact(c.min)) >= 0 && a.compareTo(exact(c.max)) <= 0, c, 'range');
  BigInteger n = a.toBigInteger();
  if (n.bitLength() < 64) return n.longValue();
  return n;
}
void apply(Map m, List changes) {
  for (Map c : changes) {
    List found = find(m, c.name, c.object == true, true);
    def v = found.isEmpty() ? c.start : found[0];
    if (c.op == 'set') v = c.value;
    else if (c.op == 'push' || c.op == 'remove') {
      List list = [];
      if (v instanceof List && !(c.point == true && v.size() > 0 && v[0] instanceof Number)) list.addAll(v);
      else if (v != null) list.add(v);
      if (c.op == 'push') list.addAll(c.value);
      else { for (def x : c.value) for (int i = list.size() - 1; i >= 0; i--) if (same(list[i], x)) list.remove(i); }
      v = list;
    } else {
      List one = v == '' ? [] : flat(v);
      need(one.size() < 2, c, 'list');
      v = !one.isEmpty() ? one[0] : c.optional == true && !found.isEmpty() ? null : c.start;
      if (c.op == 'merge') {
        need(v instanceof Map, c, 'object');
        v = new HashMap(v);
        apply(v, c.value);
      } else if (v != null) v = compute(c, v);
      else need(c.optional, c, 'number');
    }
    put(m, c.name, v);
  }
}
boolean ok = (params.routing == null || params.routing == ctx._routing)
  && (params.index == null || params.index == ctx._index && same(params.version, ctx._version));
for (Map g : params.guards ?: []) {
  List found = find(ctx._source, g.name, true, false);
  ok = ok && (found.isEmpty() ? g.absent == true : g.containsKey('value') && same(found[0], g.value));
}
if (!ok) ctx.op = 'noop';
else if (params.changes == null) ctx.op = 'delete';
else apply(ctx._source, params.changes);
`

/** The one script behind every update, so the server compiles it once. Values are its parameters. */
export const UPDATE_SCRIPT = SOURCE.trim()
  .split("'")
  .map((part, position) =>
    position % 2 ? part : part.replace(/\s*([^\w\s])\s*/g, '$1').replace(/\s+/g, ' '),
  )
  .join("'")
