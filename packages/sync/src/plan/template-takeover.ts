import { matchesPattern } from './further-indexes.js'

/** An index template of the cluster. */
export interface OtherTemplate {
  readonly name: string
  readonly patterns: readonly string[]
  /** -1 for a legacy template, which any composable one overrides. */
  readonly priority: number
  readonly makesDataStreams: boolean
}

/** A pattern of another template that ours would outrank for some names. */
export interface Overlap {
  readonly template: OtherTemplate
  readonly pattern: string
  /**
   * All of its names, or some that are data streams, which ours would turn into plain indexes. If
   * not, ours only singles some names out, and takes nothing unless indexes have those.
   */
  readonly isTakeover: boolean
}

/** The server applies only the template of the highest priority, so ours replaces these whole. */
export function overlapsOf(
  own: { readonly pattern: string; readonly priority: number },
  templates: readonly OtherTemplate[],
): Overlap[] {
  return templates
    .filter(({ priority }) => priority <= own.priority)
    .flatMap((template) =>
      template.patterns
        // A template for every index is the cluster's default, and no one's own.
        .filter(
          (pattern) =>
            (pattern !== '*' || template.makesDataStreams) && shareNames(own.pattern, pattern),
        )
        .map((pattern) => ({
          template,
          pattern,
          isTakeover: template.makesDataStreams || matchesPattern(own.pattern, pattern),
        })),
    )
}

/** With a `*` in each, some name matches both unless their beginnings or their ends disagree. */
export function shareNames(a: string, b: string): boolean {
  if (!a.includes('*')) return matchesPattern(b, a)
  if (!b.includes('*')) return matchesPattern(a, b)
  const [startA = '', startB = ''] = [a, b].map((one) => one.slice(0, one.indexOf('*')))
  const [endA = '', endB = ''] = [a, b].map((one) => one.slice(one.lastIndexOf('*') + 1))
  return (
    (startA.startsWith(startB) || startB.startsWith(startA)) &&
    (endA.endsWith(endB) || endB.endsWith(endA))
  )
}

/** What is taken over. `index` is one that exists, and that both patterns match. */
export function describeTakeover({ template, pattern }: Overlap, index?: string): string {
  const what = template.makesDataStreams ? 'data streams' : 'indexes'
  const example = index === undefined ? '' : `, such as "${index}"`
  return `${what} of the template "${template.name}" (${pattern})${example}`
}
