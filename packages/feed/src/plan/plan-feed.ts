import { allFields, type ModelSource, type ResolvedModel } from '@es-schema/schema'
import { FeedError, isFeedError } from '../feed-error.js'
import { findColumn, type Catalog } from '../postgres/catalog.js'
import { plainName } from '../postgres/quote.js'
import { primaryKeyOf, uniqueIndexWithin, type Table } from '../postgres/table.js'
import { joinQuery, pageQuery } from '../read/queries.js'
import { checkConditions, checkJoins, expectReadable } from './check-queries.js'
import type { ColumnField, FeedPlan, RowsPlan, Selected } from './feed-plan.js'
import { planColumn, planRows, type Planning } from './plan-rows.js'
import {
  columnsThatMatter,
  hashOf,
  joinsOf,
  planWatches,
  usesOf,
  type Use,
} from './plan-watches.js'

/** Resolves a fed model against the database, and throws if it does not fit. It changes nothing. */
export async function planFeed(
  catalog: Catalog,
  model: ResolvedModel,
  source: ModelSource,
): Promise<FeedPlan> {
  const planning: Planning = {
    catalog,
    modelName: model.name,
    hasPipeline: model.declared.pipeline !== undefined,
    problems: [],
    warnings: [],
  }
  const table = await catalog.find(source.table).catch((error: unknown) => {
    if (!isFeedError(error, 'SOURCE')) throw error
    throw new FeedError('SOURCE', `${model.name}: ${error.message}`)
  })
  // The fields are planned once to hear of all their problems, and again behind the key.
  await planRows(planning, table, source.where, model.fields)
  throwProblems(planning)
  const selected: Selected[] = []
  const key = planKey(planning, model, table, selected)
  const root = await planRows(
    { ...planning, warnings: [] },
    table,
    source.where,
    model.fields,
    selected,
  )

  const uses = usesOf(root, key)
  await expectReadable(catalog, uses)
  uses.push(...(await checkConditions(planning, uses)))
  throwProblems(planning)
  await checkJoins(planning, root)
  throwProblems(planning)
  const definition = definitionOf(model, root, key, uses)
  return { model, root, key, ...planWatches(uses), definition, warnings: planning.warnings }
}

/** Rows are read in the order of a unique index, which also ensures that no two are one document. */
function planKey(
  { warnings }: Planning,
  model: ResolvedModel,
  table: Table,
  selected: Selected[],
): ColumnField[] {
  const nameOf = (field: ColumnField['field']) =>
    findColumn(table, field.declared.column ?? field.name).name
  const index = uniqueIndexWithin(table, model.idFields.map(nameOf))
  if (!index) {
    const own = primaryKeyOf(table)?.map(plainName).join(', ')
    const fix = own ? `Make the primary key (${own}) the id, or add` : 'Add a primary key or'
    const names = model.idFields.map(nameOf).map(plainName).join(', ')
    const message = `${model.name}: two rows of ${table.label} may have the same id (${names}). ${fix} a unique index.`
    throw new FeedError('SOURCE', message)
  }
  const rank = (field: ColumnField['field']) =>
    index.columns.includes(nameOf(field)) ? index.columns.indexOf(nameOf(field)) : Infinity
  const fields = model.keyFields.toSorted((a, b) => Math.sign(rank(a) - rank(b) || 0))
  return fields.map((field) => {
    const own = planColumn(table, field, [])
    const { column, label } = own
    // As numbers, the texts "7" and "007" would be one id.
    const isAmbiguous = field.traits.kind === 'number' && column.type.category !== 'N'
    if (own.form !== 'text' || column.type.name.startsWith('json') || isAmbiguous)
      throw new FeedError(
        'SOURCE',
        `${model.name}: ${label} is ${column.typeLabel}, which cannot be a key of type ${field.type.name}.`,
      )
    if (column.isNullable)
      warnings.push(`${model.name}: rows in which ${label} is null are left out. Make it NOT NULL.`)
    return { ...own, slot: selected.push({ column, form: 'text' }) - 1 }
  })
}

function throwProblems({ problems }: Planning): void {
  if (problems.length > 0) throw new FeedError('SOURCE', problems.join('\n'))
}

/** What the queries say, which columns they meet, and what is made of the values. */
function definitionOf(
  model: ResolvedModel,
  root: RowsPlan,
  key: readonly ColumnField[],
  uses: readonly Use[],
): string {
  const joins = joinsOf(root).map(({ join }) => join)
  const queries = [
    pageQuery({ root, key }, { after: undefined, limit: 1 }).text,
    // An index that comes or goes changes how a join is read, but not what it gives.
    ...joins.map((join) => joinQuery(join, { isPlain: true })),
  ]
  const columns = uses.map((use) => [
    use.table.oid,
    (columnsThatMatter(use) ?? use.table.columns).map(({ position, typeLabel, type }) => [
      position,
      typeLabel,
      (type.element ?? type).labels,
    ]),
  ])
  const slots = [root, ...joins.map(({ rows }) => rows)].map(({ fields }) =>
    fields.map((one) => [one.field.path, 'slot' in one ? one.slot : one.takesFirst]),
  )
  const fields = allFields(model).map(({ storedPath, arity, traits, declared, enum: choices }) => [
    [storedPath, arity, traits.kind, traits.number, traits.jsType],
    [declared.scale, declared.format, declared.dims, declared.default, declared.column],
    choices?.values.map(({ name, storedName }) => [name, storedName]),
  ])
  const { pipeline } = model.declared
  return hashOf([queries, columns, slots, fields, pipeline && [pipeline, model.pipelines]])
}
