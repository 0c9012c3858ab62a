/** Letters that Unicode does not write as a plain letter and an accent. */
export const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ĳ: 'ij' },
  ...{ ø: 'o', ł: 'l', đ: 'd', ð: 'd', ħ: 'h', ŧ: 't', ı: 'i', ς: 'σ' },
}

/** The combining accents. Marks outside this block, as in Hindi or Japanese, make another letter. */
export const ACCENTS = '\u0300-\u036f'

const ACCENT = new RegExp(`[${ACCENTS}]`, 'gu')
const SPECIAL = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'gu')

/** In lower case and without accents: `Łódź` becomes `lodz`. */
export function foldText(text: string): string {
  return text
    .normalize('NFD')
    .toLowerCase()
    .replace(ACCENT, '')
    .replace(SPECIAL, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC')
}

/** The same as a Painless function, which takes `PLAIN_LETTERS`. It leaves the text decomposed. */
export const FOLD_FUNCTION = `String fold(String text, Map plain) {
  String lower = Normalizer.normalize(text, Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
  StringBuilder folded = new StringBuilder();
  for (int at = 0; at < lower.length(); at++) {
    char unit = lower.charAt(at);
    if (unit < 128) folded.append(unit);
    else if (unit < ${0x300} || unit > ${0x36f}) {
      String letter = lower.substring(at, at + 1);
      folded.append(plain.getOrDefault(letter, letter));
    }
  }
  return folded.toString();
}`
