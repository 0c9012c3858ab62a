import { hasFeature } from '../support/server-features.js'

export const HAS_PERCOLATOR = await hasFeature('percolator')

const lines = (text) => text.replaceAll('; ', '\n')

/** A schema of posts with these fields, and alerts for them. */
export const alerts = (post, more = '', alert = '') => `${lines(more)}
model Post {
  id String @id
  ${lines(post)}
}
model Alert {
  id     String @id
  wanted Query  @for(Post)
  ${lines(alert)}
}`

/** Stores an alert for each key, with its filter. */
export const store = (es, filters) =>
  es.alert.saveMany({ data: Object.entries(filters).map(([id, wanted]) => ({ id, wanted })) })

export const storedFilters = async (es) =>
  Object.fromEntries((await es.alert.findMany()).map(({ id, wanted }) => [id, wanted]))

/** The ids of the alerts that a post with these values matches. */
export async function matching(es, values) {
  const args = { row: { id: 'p', ...values }, select: { id: true }, orderBy: { id: 'asc' } }
  return (await es.alert.percolate(args)).map(({ id }) => id)
}
