import { invalid, type Stored } from '@es-schema/core'
import { scores, type Condition, type Query } from './condition.js'

/** The default of `index.max_terms_count`. */
const MAX_TERMS = 65_536
/** Elasticsearch allows 30 levels, and a search puts a few of its own around the filter. */
const MAX_LEVELS = 24

interface CompileOptions {
  /** The argument that holds the filter. */
  readonly path: string
  /** Some of the indexes may lack a nested field. */
  readonly ignoreUnmapped: boolean
}

/** The query for a condition. What does not score adds exactly 0 to a row's score. */
export function compileCondition(condition: Condition, options: CompileOptions): Query {
  function ranked(part: Condition, level: number): Query {
    return scores(part) || part.kind === 'and' || part.kind === 'not' || part.kind === 'none'
      ? compile(part, level)
      : { bool: { filter: [compile(part, level + 1)] } }
  }

  function compile(part: Condition, level: number): Query {
    if (level > MAX_LEVELS) throw tooDeep(options.path)
    switch (part.kind) {
      case 'all':
        return { match_all: {} }
      case 'none':
        return { match_none: {} }
      case 'clause':
        return part.query
      case 'oneOf':
        return termsQuery(part.path, part.values)
      case 'not':
        return conjunction([part], level + 1)
      case 'and':
        return conjunction(part.parts, level + 1)
      case 'or': {
        const branch = scores(part) ? ranked : compile
        const should = part.parts.map((each) => branch(each, level + 1))
        return { bool: { should, minimum_should_match: 1 } }
      }
      case 'nested':
        return {
          nested: {
            path: part.path,
            query: compile(part.part, level + 1),
            score_mode: scores(part) ? 'max' : 'none',
            ...(options.ignoreUnmapped && { ignore_unmapped: true }),
          },
        }
    }
  }

  function conjunction(parts: readonly Condition[], level: number): Query {
    const bool: Partial<Record<'must' | 'filter' | 'must_not', Query[]>> = {}
    for (const part of parts) {
      const occurrence = part.kind === 'not' ? 'must_not' : scores(part) ? 'must' : 'filter'
      const clauses = (bool[occurrence] ??= [])
      clauses.push(compile(part.kind === 'not' ? part.part : part, level))
    }
    return { bool }
  }

  return condition.kind === 'all' ? compile(condition, 1) : ranked(condition, 1)
}

function termsQuery(path: string, values: readonly Stored[]): Query {
  if (values.length === 1) return { term: { [path]: values[0] } }
  if (values.length <= MAX_TERMS) return { terms: { [path]: values } }
  const should = Array.from({ length: Math.ceil(values.length / MAX_TERMS) }, (_, position) =>
    termsQuery(path, values.slice(position * MAX_TERMS, (position + 1) * MAX_TERMS)),
  )
  return { bool: { should, minimum_should_match: 1 } }
}

function tooDeep(path: string): Error {
  return invalid(
    path,
    `The filter needs more than ${MAX_LEVELS} levels of AND, OR, NOT and lists inside each other, which is the limit. Flatten it.`,
  )
}
