import type { Conversion } from '../plan/value-rule.js'

/** The Painless expression for each conversion. It is a table so that `tsc` notices a missing one. */
const CONVERTERS: Record<Conversion['to'], string> = {
  text: 'toText(value, rule.convert)',
  integer: 'toInteger(value, rule, run)',
  decimal: 'toDecimal(value, rule, run)',
  float: 'toFloat(value, rule, run)',
  date: 'toDate(value, rule, run)',
  enum: 'textOf(value) == null ? null : rule.convert.values.get(textOf(value))',
  boolean: 'toBoolean(value)',
  point: 'toPoint(value)',
  shape: 'toShape(value)',
  object: 'value instanceof Map ? value : null',
  vector: 'isVector(value, rule.convert.dims) ? value : null',
  ip: 'value instanceof String && (isIp4(value) || isIp6(value)) ? value : null',
  bytes: 'value instanceof String && isBase64(value) ? value : null',
}

const DISPATCH = Object.entries(CONVERTERS)
  .map(([to, expression]) => `if (to == '${to}') { return ${expression}; }`)
  .join('\n  ')

/** Painless that converts one value. Each function gives null for a value that does not convert. */
export const VALUE_FUNCTIONS = String.raw`
String textOf(def value) {
  if (value instanceof Map || value instanceof List) { return null; }
  if (!(value instanceof Double || value instanceof Float)) { return value.toString(); }
  return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
}

boolean fitsKeyword(String text) {
  if (text.length() * 3 <= 32766) { return true; }
  if (text.length() > 32766) { return false; }
  int bytes = 0;
  for (int i = 0; i < text.length(); i++) {
    int code = (int) text.charAt(i);
    bytes += code < 128 ? 1 : code < 2048 || (code >= 55296 && code <= 57343) ? 2 : 3;
  }
  return bytes <= 32766;
}

def toText(def value, Map convert) {
  Instant instant = convert.dates == null ? null : earlierDate(value, convert);
  String text = instant == null ? textOf(value) : writeDate(instant, ['kind': 'iso']);
  return text == null || (convert.limited && !fitsKeyword(text)) ? null : text;
}

BigDecimal decimalOf(def value, Map convert) {
  if (value instanceof Boolean) { return value ? BigDecimal.ONE : BigDecimal.ZERO; }
  if (convert.dates != null) {
    Instant instant = earlierDate(value, convert);
    return instant == null ? null : new BigDecimal(Long.toString(instant.toEpochMilli()));
  }
  try {
    return value instanceof Map ? null : new BigDecimal(value.toString().trim());
  } catch (NumberFormatException failure) {
    return null;
  }
}

def toInteger(def value, Map rule, Map run) {
  BigDecimal number = decimalOf(value, rule.convert);
  if (number == null || number.precision() - number.scale() > 20) { return null; }
  BigInteger whole = number.abs().compareTo(BigDecimal.ONE) < 0 ? BigInteger.ZERO : number.toBigInteger();
  return fitInteger(whole, number, rule, run);
}

/* Minor units, rounded half away from zero. Rounding 1e-999999999 by setScale would not end. */
def toDecimal(def value, Map rule, Map run) {
  BigDecimal number = decimalOf(value, rule.convert);
  if (number == null || number.precision() - number.scale() > 20) { return null; }
  BigDecimal units = number.movePointRight(rule.convert.scale);
  BigInteger whole = units.precision() < units.scale() ? BigInteger.ZERO : units.setScale(0, RoundingMode.HALF_UP).toBigInteger();
  return fitInteger(whole, units, rule, run);
}

/* The whole number that was made of "number", if it is in range. */
def fitInteger(BigInteger whole, BigDecimal number, Map rule, Map run) {
  if (whole.compareTo(new BigInteger(rule.convert.min)) < 0) { return null; }
  if (whole.compareTo(new BigInteger(rule.convert.max)) > 0) { return null; }
  if (new BigDecimal(whole.toString()).compareTo(number) != 0) { note(run, 'rounded', rule); }
  if (whole.bitLength() < 64) { return whole.longValue(); }
  return whole;
}

def toFloat(def value, Map rule, Map run) {
  BigDecimal number = decimalOf(value, rule.convert);
  if (number == null) { return null; }
  double rounded = number.doubleValue();
  if (Math.abs(rounded) > rule.convert.max.doubleValue()) { return null; }
  if (new BigDecimal(Double.toString(rounded)).compareTo(number) != 0) { note(run, 'rounded', rule); }
  return rounded;
}

def toBoolean(def value) {
  String text = textOf(value);
  if (text == 'true' || text == '1') { return true; }
  if (text == 'false' || text == '0') { return false; }
  return null;
}

boolean isMadeOf(String text, String letters, int longest) {
  for (int i = 0; i < text.length() && i <= longest; i++) {
    if (!letters.contains(text.substring(i, i + 1))) { return false; }
  }
  return text.length() > 0 && text.length() <= longest;
}

boolean isIp4(String text) {
  String[] parts = text.splitOnToken('.');
  for (String part : parts) {
    if (!isMadeOf(part, '0123456789', 3) || Integer.parseInt(part) > 255) { return false; }
    if (part.length() > 1 && part.startsWith('0')) { return false; }
  }
  return parts.length == 4;
}

boolean isIp6(String text) {
  String[] halves = text.splitOnToken('::');
  int groups = 0;
  for (String half : halves) {
    if (half == '') { continue; }
    for (String group : half.splitOnToken(':')) {
      if (isIp4(group) && text.endsWith(':' + group)) { groups += 2; }
      else if (isMadeOf(group, '0123456789abcdefABCDEF', 4)) { groups++; }
      else { return false; }
    }
  }
  return halves.length == 1 ? groups == 8 : halves.length == 2 && groups < 8;
}

boolean isBase64(String text) {
  try {
    return Base64.getDecoder().decode(text) != null;
  } catch (IllegalArgumentException failure) {
    return false;
  }
}

def toPoint(def value) {
  List parts = value instanceof Map ? (value.size() == 2 ? [value.lat, value.lon] : [])
    : value instanceof List ? (value.size() == 2 ? [value[1], value[0]] : [])
    : Arrays.asList(value.toString().splitOnToken(','));
  if (parts.size() != 2 || parts.contains(null)) { return null; }
  BigDecimal lat = decimalOf(parts[0], [:]);
  BigDecimal lon = decimalOf(parts[1], [:]);
  if (lat == null || lon == null) { return null; }
  if (Math.abs(lat.doubleValue()) > 90 || Math.abs(lon.doubleValue()) > 180) { return null; }
  return ['lat': lat.doubleValue(), 'lon': lon.doubleValue()];
}

def toShape(def value) {
  if (value instanceof Map && value.type instanceof String) { return value; }
  def point = toPoint(value);
  return point == null ? null : ['type': 'Point', 'coordinates': [point.lon, point.lat]];
}

boolean isVector(def value, def dims) {
  if (!(value instanceof List) || value.size() != dims) { return false; }
  for (def item : value) { if (!(item instanceof Number)) { return false; } }
  return true;
}

def toType(def value, Map rule, Map run) {
  String to = rule.convert.to;
  ${DISPATCH}
  throw new IllegalArgumentException('There is no conversion to ' + to);
}

/* What a stored value has been reading as. For a Decimal that is not its minor units, but "19.90". */
def earlierValue(def value, Map convert) {
  if (convert.earlierScale == null) { return value; }
  BigDecimal units = decimalOf(value, convert);
  if (units == null || units.precision() - units.scale() > 20 || units.scale() > 20) { return null; }
  return units.stripTrailingZeros().scale() > 0 ? null : units.setScale(0).movePointLeft(convert.earlierScale).toPlainString();
}

def convertValue(def value, Map rule, Map run) {
  def earlier = earlierValue(value, rule.convert);
  def converted = earlier == null ? null : toType(earlier, rule, run);
  if (converted != null && (rule.isId != true || textOf(converted) == textOf(value))) { return converted; }
  note(run, 'invalid', rule);
  return value;
}
`
