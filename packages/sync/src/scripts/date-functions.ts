/** Painless that reads and writes dates as the server's own formats do. */
export const DATE_FUNCTIONS = String.raw`
/* Strict parsing knows no February 30, but wants 'u' for a year without an era. */
DateTimeFormatter formatterOf(Map syntax) {
  DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
  if (syntax.kind == 'iso') {
    builder.appendPattern("uuuu[-M[-d[['T'][ ]H[:m[:s").optionalStart()
      .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true).optionalEnd()
      .appendPattern(']][XXX][XX][X]]]]');
  } else {
    String[] parts = syntax.pattern.splitOnToken("'");
    for (int i = 0; i < parts.length; i += 2) { parts[i] = parts[i].replace('y', 'u'); }
    builder.appendPattern(String.join("'", Arrays.asList(parts)));
  }
  Locale locale = syntax.named == true ? Locale.UK : Locale.US;
  return builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
}

int partOf(TemporalAccessor parsed, ChronoField part, int absent) {
  return parsed.isSupported(part) ? (int) parsed.getLong(part) : absent;
}

Instant readDate(String text, Map syntax) {
  try {
    if (syntax.kind == 'epoch') {
      BigDecimal millis = new BigDecimal(text).multiply(new BigDecimal(syntax.unit.toString()));
      if (millis.precision() - millis.scale() > 17 || millis.scale() > 30) { return null; }
      BigDecimal whole = millis.setScale(0, RoundingMode.FLOOR);
      long nanos = millis.subtract(whole).movePointRight(6).longValue();
      return Instant.ofEpochMilli(whole.longValue()).plusNanos(nanos);
    }
    TemporalAccessor parsed = formatterOf(syntax).parse(text);
    if (parsed.isSupported(ChronoField.INSTANT_SECONDS)) { return Instant.from(parsed); }
    boolean hasYear = parsed.isSupported(ChronoField.YEAR);
    if (!hasYear && syntax.pattern.contains('Y')) { return null; }
    return LocalDateTime.of(
      partOf(parsed, ChronoField.YEAR, 1970), partOf(parsed, ChronoField.MONTH_OF_YEAR, 1),
      partOf(parsed, ChronoField.DAY_OF_MONTH, 1), partOf(parsed, ChronoField.HOUR_OF_DAY, 0),
      partOf(parsed, ChronoField.MINUTE_OF_HOUR, 0), partOf(parsed, ChronoField.SECOND_OF_MINUTE, 0),
      partOf(parsed, ChronoField.NANO_OF_SECOND, 0)
    ).toInstant(ZoneOffset.ofTotalSeconds(partOf(parsed, ChronoField.OFFSET_SECONDS, 0)));
  } catch (RuntimeException failure) {
    return null;
  }
}

/* Like the server, takes the first format that fits. */
Instant readAnyDate(String text, List syntaxes) {
  for (Map syntax : syntaxes) {
    Instant instant = readDate(text, syntax);
    if (instant != null) { return instant; }
  }
  return null;
}

def writeDate(Instant instant, Map syntax) {
  if (syntax.kind == 'epoch') {
    long millis = instant.toEpochMilli();
    long unit = syntax.unit;
    if (millis % unit == 0) { return millis / unit; }
    return new BigDecimal(Long.toString(millis)).movePointLeft(3).toPlainString();
  }
  if (syntax.kind == 'pattern') { return formatterOf(syntax).format(instant.atZone(ZoneOffset.UTC)); }
  String text = instant.toString();
  return instant.getNano() == 0 ? text.replace('Z', '.000Z') : text;
}

/* The named formats also take other offsets and longer fractions than they write. */
Instant earlierDate(def value, Map convert) {
  String text = textOf(value);
  if (text == null) { return null; }
  Instant instant = convert.dates != null ? readAnyDate(text, convert.dates)
    : convert.numeric == true ? readDate(text, ['kind': 'epoch', 'unit': 1]) : null;
  return instant == null && value instanceof String ? readDate(text, ['kind': 'iso']) : instant;
}

def toDate(def value, Map rule, Map run) {
  Map convert = rule.convert;
  Instant instant = null;
  if (convert.dates != null || convert.numeric == true) { instant = earlierDate(value, convert); }
  if (instant == null && textOf(value) != null && readAnyDate(textOf(value), convert.formats) != null) {
    return value;
  }
  if (instant == null) { instant = earlierDate(value, convert); }
  if (instant == null) { return null; }
  int year = instant.atZone(ZoneOffset.UTC).getYear();
  if (year < 0 || year > 9999) { return null; }
  for (Map syntax : convert.formats) {
    def written = writeDate(instant, syntax);
    if (instant.equals(readAnyDate(written.toString(), convert.formats))) { return written; }
  }
  note(run, 'rounded', rule);
  return writeDate(instant, convert.formats[0]);
}
`
