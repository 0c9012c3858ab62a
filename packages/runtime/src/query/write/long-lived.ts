/**
 * A copy to keep in place of a new object. When V8 sees the first objects of one literal survive, it
 * puts all later ones among the old objects, which it seldom collects. A load keeps only its first
 * rows, so all the others would then stay in memory long after their use.
 */
export function longLived<T extends object>(value: T): T {
  return { ...value }
}
