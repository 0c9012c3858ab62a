/** Painless that makes the value of a default. The ids are those that the client would make. */
export const FILL_FUNCTIONS = String.raw`
/* Leaves out the digits of a UUID that are fixed. */
String randomHex() {
  String uuid = UUID.randomUUID().toString();
  return uuid.substring(0, 8) + uuid.substring(9, 13) + uuid.substring(24);
}

String encodeNumber(BigInteger number, String letters, int length) {
  BigInteger base = BigInteger.valueOf(letters.length());
  String text = '';
  for (int i = 0; i < length; i++) {
    int digit = number.mod(base).intValue();
    text = letters.substring(digit, digit + 1) + text;
    number = number.divide(base);
  }
  return text;
}

def fillValue(Map rule, Map run) {
  String make = rule.fill.make;
  if (make == 'constant') { return rule.fill.value; }
  if (make == 'id') {
    return convertValue(run.id, ['path': rule.path, 'isId': true, 'convert': rule.fill.as], run);
  }
  if (make == 'uuid') { return UUID.randomUUID().toString(); }
  BigInteger time = new BigInteger(run.now.toString());
  if (make == 'uuid7') {
    String stamp = encodeNumber(time, '0123456789abcdef', 12);
    return stamp.substring(0, 8) + '-' + stamp.substring(8) + '-7' + UUID.randomUUID().toString().substring(15);
  }
  BigInteger random = new BigInteger(randomHex() + randomHex(), 16);
  String base32 = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
  if (make == 'ulid') { return encodeNumber(time, base32, 10) + encodeNumber(random, base32, 16); }
  return encodeNumber(random, 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-', 21);
}
`
