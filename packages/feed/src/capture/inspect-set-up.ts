import { FeedError } from '../feed-error.js'
import type { Capture } from '../plan/feed-plan.js'
import { FAMILY } from '../postgres/catalog-queries.js'
import { labelOf } from '../postgres/catalog.js'
import type { Database } from '../postgres/database.js'
import { quoteName } from '../postgres/quote.js'
import type { TableName } from '../postgres/table.js'
import {
  COUNTER,
  FORMAT,
  functionName,
  grantStatements,
  SHARED_FUNCTIONS,
  TABLES,
  triggerNames,
} from './set-up-sql.js'

/** What the database has of the schema es_schema, and what its user may do there. */
export interface SharedState {
  readonly role: string
  readonly isReplica: boolean
  readonly hasSchema: boolean
  /** Every table and shared function is there. */
  readonly isComplete: boolean
  readonly mayCreate: boolean
}

/** A watched table, or one of its partitions or heirs. */
export interface Member {
  readonly sql: string
  readonly label: string
  /** A partition has a copy of its parent's row trigger. Any other table needs triggers of its own. */
  readonly hasOwnTriggers: boolean
  readonly isOwned: boolean
  readonly mayTrigger: boolean
  /** Our triggers on it: `A` fires always, `O` except under replication, `D` and `R` not. */
  readonly triggers: Readonly<Record<string, string>>
}

const SHARED_STATE = `
  WITH own AS (SELECT oid FROM pg_namespace WHERE nspname = 'es_schema'),
  tables AS (
    SELECT c.oid, c.relkind FROM pg_class c JOIN own ON own.oid = c.relnamespace WHERE c.relname = ANY ($1))
  SELECT current_user AS role, pg_is_in_recovery() AS "isReplica",
    EXISTS (SELECT FROM own) AS "hasSchema",
    (SELECT count(*) FROM tables) = cardinality($1) AND cardinality($2::name[]) = (
      SELECT count(*) FROM pg_proc p JOIN own ON own.oid = p.pronamespace WHERE p.proname = ANY ($2)
    ) AS "isComplete",
    coalesce((SELECT has_schema_privilege(oid, 'CREATE') FROM own),
      has_database_privilege(current_database(), 'CREATE')) AS "mayCreate",
    NOT EXISTS (SELECT FROM own WHERE NOT has_schema_privilege(oid, 'USAGE')) AND NOT EXISTS (
      SELECT FROM tables, unnest('{SELECT,UPDATE,INSERT,DELETE}'::text[]) AS privilege
      WHERE (relkind <> 'S' OR privilege IN ('SELECT', 'UPDATE')) AND NOT has_table_privilege(oid, privilege)) AS "mayUse"`

const MEMBERS = `${FAMILY}
  SELECT c.oid, s.nspname AS schema, c.relname AS name, c.relkind AS kind,
    pg_table_is_visible(c.oid) AS "isVisible",
    c.oid = f.root OR NOT c.relispartition AS "hasOwnTriggers",
    pg_has_role(c.relowner, 'USAGE') AS "isOwned", has_table_privilege(c.oid, 'TRIGGER') AS "mayTrigger",
    (SELECT coalesce(json_object_agg(tgname, tgenabled), '{}') FROM pg_trigger
      WHERE tgrelid = c.oid AND tgname = ANY ($2)) AS triggers
  FROM family f JOIN pg_class c ON c.oid = f.oid JOIN pg_namespace s ON s.oid = c.relnamespace
  ORDER BY c.oid <> f.root, c.oid`

/** Whether the owner of the trigger function `p`, as whom it runs, may write the changes. */
export const MAY_RECORD = `has_schema_privilege(p.proowner, 'es_schema', 'USAGE')
  AND has_table_privilege(p.proowner, 'es_schema.change', 'INSERT')`

const MUTE_OWNER = `
  SELECT pg_get_userbyid(p.proowner) AS owner FROM pg_proc p
  WHERE p.pronamespace = 'es_schema'::regnamespace AND p.proname = ANY ($1) AND NOT (${MAY_RECORD})`

export function readSharedState(database: Database): Promise<SharedState & { mayUse: boolean }> {
  return database.row(SHARED_STATE, [[...TABLES, COUNTER], SHARED_FUNCTIONS])
}

/** As `readSharedState`, but it throws unless the feed can work with what is there. */
export async function inspectShared(database: Database): Promise<SharedState> {
  const state = await readSharedState(database)
  if (state.isReplica) {
    const message = `${database.place} is a replica. The feed needs the primary: it records its progress there, and a replica may be behind.`
    throw new FeedError('SOURCE', message)
  }
  if (!state.mayUse) {
    const fix = grantStatements(state.role).join('; ')
    const message = `The database's user ${state.role} lacks privileges on the schema es_schema. As its owner, run: ${fix};`
    throw new FeedError('PRIVILEGE', message)
  }
  if (!state.isComplete) return state
  const [setting] = await database.rows<{ format: number }>('SELECT format FROM es_schema.setting')
  if (!setting) return { ...state, isComplete: false }
  if (setting.format <= FORMAT) return state
  const message = `The schema es_schema in ${database.place} has format ${setting.format}, and this es-schema reads up to format ${FORMAT}. Upgrade es-schema.`
  throw new FeedError('REFUSED', message)
}

export async function inspectMembers(database: Database, capture: Capture): Promise<Member[]> {
  type Row = TableName & Omit<Member, 'sql' | 'label'>
  const rows = await database.rows<Row>(MEMBERS, [[capture.table.oid], triggerNames(capture)])
  return rows.map((row) => ({
    ...row,
    sql: `${quoteName(row.schema)}.${quoteName(row.name)}`,
    label: labelOf(row),
  }))
}

/** Says so if triggers record nothing. They keep quiet about it, so that the application's writes go on. */
export async function muteTriggers(
  database: Database,
  captures: readonly Capture[],
): Promise<string | undefined> {
  const names = captures.map(({ id }) => functionName(id))
  const [mute] = await database.rows<{ owner: string }>(MUTE_OWNER, [names])
  if (!mute) return undefined
  const fix = grantStatements(mute.owner).join('; ')
  return `Changes are being missed: the triggers run as ${mute.owner}, who lacks privileges on the schema es_schema. As its owner, run: ${fix};`
}
