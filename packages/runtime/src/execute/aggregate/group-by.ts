import { backOff, type EsRequest, type Row } from '@es-schema/core'
import { planGroups, type GroupPlan } from '../../query/aggregate/group-by.js'
import type { Group } from '../../query/aggregate/group-keys.js'
import { groupPageBody, readGroupPage, type GroupPage } from '../../query/aggregate/group-page.js'
import type { ModelContext } from '../model-context.js'
import { runSearch, searchRequest } from '../read/send-search.js'
import { isSnapshotLost, Snapshot } from '../scan/search-session.js'

export async function groupBy(context: ModelContext, args: unknown): Promise<Row[]> {
  const plan = planGroups(context, args)
  const page = await readGroupPage(plan, context.index, (body) =>
    runSearch(context, body, plan.call),
  )
  const first = withPage(plan, [], page)
  const groups = isComplete(plan, first, page) ? first : await readAllPages(context, plan)
  return groups.slice(plan.skip).map(({ keys, figures }) => {
    const row: Row = {}
    for (const { field, at } of plan.keys) row[field.path] = keys[at]
    plan.writeFigures(row, figures)
    return row
  })
}

export function inspectGroupBy(context: ModelContext, args: unknown): EsRequest {
  const plan = planGroups(context, args)
  return searchRequest(context, groupPageBody(plan), plan.call)
}

/** From the start and in a snapshot, or a row that moves to a later group would count twice. */
async function readAllPages(context: ModelContext, plan: GroupPlan): Promise<Group[]> {
  for (let attempt = 0; ; attempt++) {
    const snapshot = await Snapshot.open(context, plan.call)
    try {
      let groups: Group[] = []
      let page: GroupPage | undefined
      do {
        page = await readGroupPage(
          plan,
          context.index,
          (body) => snapshot.search(body),
          page?.after,
        )
        groups = withPage(plan, groups, page)
      } while (!isComplete(plan, groups, page))
      return groups
    } catch (error) {
      if (attempt > context.settings.retries || !isSnapshotLost(error)) throw error
    } finally {
      await snapshot.close()
    }
    await backOff(attempt, plan.call.signal)
  }
}

/** Holds no more groups than the result needs, and sorts only when some must go, or at the end. */
function withPage({ having, order, end }: GroupPlan, kept: Group[], page: GroupPage): Group[] {
  for (const group of page.groups) if (!having || having(group)) kept.push(group)
  if (kept.length <= end && page.after !== undefined) return kept
  return (order.sort?.(kept) ?? kept).slice(0, end)
}

function isComplete({ order, end }: GroupPlan, groups: readonly Group[], page: GroupPage): boolean {
  return page.after === undefined || (!order.sort && groups.length >= end)
}
