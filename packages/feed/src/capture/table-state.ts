// Some changes fire no trigger: a partition that is attached, dropped or truncated, an ALTER TABLE
// that rewrites rows, a time with the triggers off. They show in the catalog.
import type { Capture } from '../plan/feed-plan.js'
import { FAMILY } from '../postgres/catalog-queries.js'
import type { Database } from '../postgres/database.js'
import { MAY_RECORD } from './inspect-set-up.js'
import { triggerNames } from './set-up-sql.js'

export interface TableState {
  /** Changes with the tables' names, columns, keys and indexes, after which the plan may be wrong. */
  readonly shape: string
  /** For each table and partition, a text that changes when its rows may have changed unseen. */
  readonly storage: Readonly<Record<string, string>>
  /** Those that have never had a row. */
  readonly empty: readonly string[]
}

const SHAPE = `
  SELECT md5(concat(
    (SELECT string_agg(concat_ws(' ', oid, relnamespace, relname, relrowsecurity), ',' ORDER BY oid)
      FROM pg_class WHERE oid = ANY ($1)),
    (SELECT string_agg(concat_ws(' ', attname, atttypid, atttypmod), ',' ORDER BY attrelid, attnum)
      FROM pg_attribute WHERE attrelid = ANY ($1)),
    (SELECT array_agg(oid ORDER BY oid) FROM pg_constraint WHERE conrelid = ANY ($1)),
    (SELECT array_agg(indexrelid ORDER BY indexrelid) FROM pg_index WHERE indrelid = ANY ($1) AND indisvalid),
    (SELECT array_agg(enumlabel ORDER BY oid) FROM pg_enum)
  )) AS shape`

// A trigger's row in the catalog gets a new `xmin` each time that it is turned off or on. The table
// of changes counts too, since someone may truncate it to free space.
const STORAGE = `${FAMILY}
  SELECT c.oid::text, concat_ws(' ', c.relfilenode, (
    SELECT string_agg(concat_ws(' ', t.tgname, t.xmin, ${MAY_RECORD}), ' ' ORDER BY t.tgname)
    FROM pg_trigger t JOIN pg_proc p ON p.oid = t.tgfoid
    WHERE t.tgrelid = c.oid AND t.tgname = ANY ($2))) AS storage
  FROM pg_class c
  WHERE c.oid = ANY (ARRAY(SELECT oid FROM family) || 'es_schema.change'::regclass::oid)`

/** `earlier` is the storage as it was last seen. Only tables that are new since are checked for rows. */
export async function readTableState(
  database: Database,
  captures: readonly Capture[],
  earlier: TableState['storage'] | undefined,
): Promise<TableState> {
  const oids = captures.map(({ table }) => table.oid)
  const { shape } = await database.row<{ shape: string }>(SHAPE, [oids])
  const rows = await database.rows<{ oid: string; storage: string }>(STORAGE, [
    oids,
    captures.flatMap(triggerNames),
  ])
  const added = rows.map(({ oid }) => oid).filter((oid) => earlier && !(oid in earlier))
  const empty =
    added.length === 0
      ? []
      : await database.rows<{ oid: string }>(
          'SELECT oid::text FROM unnest($1::oid[]) AS oid WHERE pg_relation_size(oid) = 0',
          [added],
        )
  const storage = Object.fromEntries(rows.map((row) => [row.oid, row.storage]))
  return { shape, storage, empty: empty.map(({ oid }) => oid) }
}

/** Whether rows may have changed with no trigger firing. A new, empty partition changes none. */
export function hasUnseenChanges(earlier: TableState['storage'], now: TableState): boolean {
  const oids = new Set([...Object.keys(earlier), ...Object.keys(now.storage)])
  return [...oids].some((oid) => earlier[oid] !== now.storage[oid] && !now.empty.includes(oid))
}
