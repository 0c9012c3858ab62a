import { FOLD_FUNCTION, PLAIN_LETTERS } from '../fold-text.js'
import { missingValue } from '../missing-value.js'
import { exactPath } from '../where/exact-path.js'
import type { SortKey } from './order.js'

/** A script's sort has no `missing`, so values get the prefix 1, and null becomes 0 or 2. */
const SOURCE = `${FOLD_FUNCTION}
def values = params.missing;
if (doc.containsKey(params.field) && !doc[params.field].isEmpty()) values = doc[params.field];
String best = null;
for (String value : values) {
  String folded = '1' + fold(value, params.plain);
  if (best == null || folded.compareTo(best) * params.sign > 0) best = folded;
}
if (best == null) best = params.none;
return best;`

/** Orders by the text without its case and accents. A script needs nothing new in the index. */
export function insensitiveSort({ field, list, sort, nulls }: SortKey & { kind: 'field' }) {
  const params = {
    field: exactPath(field),
    plain: PLAIN_LETTERS,
    missing: [missingValue(field)?.indexed ?? []].flat(),
    sign: list?.mode === 'max' ? 1 : -1,
    none: (sort === 'asc') === (nulls === 'last') ? '2' : '0',
  }
  return { _script: { type: 'string', order: sort, script: { source: SOURCE, params } } }
}
