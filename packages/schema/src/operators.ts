/** The operators of a `where`, in the groups in which field types offer them. */
export const OPERATORS = {
  equality: ['equals', 'not', 'in', 'notIn'],
  range: ['lt', 'lte', 'gt', 'gte'],
  pattern: ['contains', 'startsWith', 'endsWith', 'wildcard', 'regex', 'mode'],
  fullText: ['match', 'matchPhrase', 'matchPhrasePrefix'],
  subnet: ['inSubnet'],
  scalarList: ['has', 'hasSome', 'hasEvery', 'isEmpty'],
  object: ['is', 'isNot'],
  objectList: ['some', 'every', 'none', 'isEmpty'],
  geoPoint: ['near', 'inBox', 'inShape'],
  geoShape: ['intersects', 'within', 'contains', 'disjoint'],
} as const

export type Operator = (typeof OPERATORS)[keyof typeof OPERATORS][number]
