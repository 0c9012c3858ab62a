// All that the feed puts in a database. Each statement can be run again, and none names a search
// server, so one migration serves every environment.
import type { Capture } from '../plan/feed-plan.js'
import { quoteBody, quoteName, quoteText } from '../postgres/quote.js'

/** The format of the tables below, and of the JSON in them. */
export const FORMAT = 1
export const TABLES = ['setting', 'change', 'feed', 'progress', 'failure'] as const
export const COUNTER = 'change_count'
export const SHARED_FUNCTIONS = ['keys_by_name', 'count_changes'] as const
export const CREATE_SCHEMA = 'CREATE SCHEMA IF NOT EXISTS es_schema'

/**
 * Changes are counted by sampling: one in a hundred, told by its random id, adds a hundred. A real
 * number from `nextval` would become the session's `lastval()`, by which some applications learn the
 * id of the row that they have just inserted.
 */
const ONE_IN_A_HUNDRED = '028f5c28-f5c2-8f5c-28f5-c28f5c28f5c2'

export const SHARED_STATEMENTS = [
  `-- About how many changes there have been.
CREATE SEQUENCE IF NOT EXISTS es_schema.${COUNTER}`,
  `CREATE TABLE IF NOT EXISTS es_schema.setting (
  format int PRIMARY KEY,
  max_backlog bigint NOT NULL DEFAULT 1000000 CHECK (max_backlog >= 1000)
)`,
  `INSERT INTO es_schema.setting (format) SELECT ${FORMAT} WHERE NOT EXISTS (SELECT FROM es_schema.setting)`,
  `-- The keys of each changed row, until every feed has read them. No keys mean "anything may have changed".
CREATE TABLE IF NOT EXISTS es_schema.change (
  xid xid8 NOT NULL DEFAULT pg_current_xact_id(),
  n bigint NOT NULL,
  id uuid NOT NULL,
  at timestamptz NOT NULL DEFAULT clock_timestamp(),
  capture text NOT NULL,
  keys jsonb,
  columns text[],
  PRIMARY KEY (xid, n, id)
)`,
  'CREATE INDEX IF NOT EXISTS change_n ON es_schema.change (n)',
  `-- One row for each index that is fed.
CREATE TABLE IF NOT EXISTS es_schema.feed (
  name text PRIMARY KEY,
  model text NOT NULL,
  index text NOT NULL,
  server text NOT NULL,
  captures text[] NOT NULL,
  problem text
)`,
  `-- Unlogged, so that a crash, a failover or a restore empties it: the index may then be ahead of
-- the database, and a feed with no progress reads all rows again.
CREATE UNLOGGED TABLE IF NOT EXISTS es_schema.progress (
  feed text PRIMARY KEY REFERENCES es_schema.feed ON DELETE CASCADE,
  leader text NOT NULL,
  version bigint NOT NULL,
  since pg_snapshot NOT NULL,
  state jsonb NOT NULL
)`,
  `-- The rows that do not fit their model.
CREATE TABLE IF NOT EXISTS es_schema.failure (
  feed text NOT NULL REFERENCES es_schema.feed ON DELETE CASCADE,
  hash text NOT NULL,
  key jsonb NOT NULL,
  document text,
  "column" text,
  reason text NOT NULL,
  version bigint NOT NULL,
  PRIMARY KEY (feed, hash),
  UNIQUE (feed, document, hash)
)`,
  `-- The keys of a row's old and new state, or null if a column of that name is gone.
CREATE OR REPLACE FUNCTION es_schema.keys_by_name(old_row jsonb, new_row jsonb, names text[])
RETURNS jsonb LANGUAGE sql IMMUTABLE AS $$
  SELECT jsonb_build_array(jsonb_agg(old_row -> name ORDER BY place), jsonb_agg(new_row -> name ORDER BY place))
  FROM unnest(names) WITH ORDINALITY AS wanted(name, place)
  HAVING coalesce(new_row, old_row) ?& names
$$`,
  `-- Counts, and bounds the backlog of a stopped feed: the oldest changes give way to one with no keys.
-- A session keeps the plan that it made while the table was empty, so that must use the index too.
CREATE OR REPLACE FUNCTION es_schema.count_changes(newest bigint) RETURNS void LANGUAGE plpgsql
SET enable_seqscan = off SET jit = off AS $$
DECLARE
  oldest bigint;
BEGIN
  PERFORM setval('es_schema.${COUNTER}', newest);
  -- Reading here could make a serializable transaction fail when it commits.
  IF current_setting('transaction_isolation') = 'serializable' THEN RETURN; END IF;
  SELECT newest - max_backlog INTO oldest FROM es_schema.setting;
  WITH dropped AS (
    DELETE FROM es_schema.change WHERE ctid = ANY (ARRAY(
      SELECT ctid FROM es_schema.change WHERE n < oldest AND n >= oldest - 2000 FOR UPDATE SKIP LOCKED
    )) RETURNING capture, at
  )
  INSERT INTO es_schema.change (n, id, at, capture)
    SELECT newest, gen_random_uuid(), min(at), capture FROM dropped GROUP BY capture;
END
$$`,
]

export function grantStatements(role: string): string[] {
  return [
    `GRANT USAGE ON SCHEMA es_schema TO ${quoteName(role)}`,
    `GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA es_schema TO ${quoteName(role)}`,
    `GRANT SELECT, UPDATE ON SEQUENCE es_schema.${COUNTER} TO ${quoteName(role)}`,
  ]
}

export function functionName(captureId: string): string {
  return `capture_${captureId}`
}

/** The trigger for rows, and the one for TRUNCATE. */
export function triggerNames({ id }: Capture): [string, string] {
  return [`es_schema_${id}`, `es_schema_${id}_truncate`]
}

/**
 * Whatever can go wrong is caught, so that the application's statement never fails. The INSERT stands
 * outside that block: inside, each change would use up a subtransaction id, and more than 64 of those
 * in one transaction slow the whole server. The function runs as its owner, so the application's
 * users need no privilege on es_schema.
 */
export function functionStatement({ id, keyColumns, comparesColumns }: Capture): string {
  const keyOf = (row: string) =>
    `jsonb_build_array(${keyColumns.map((name) => `${row}.${quoteName(name)}`).join(', ')})`
  const names = `ARRAY[${keyColumns.map(quoteText).join(', ')}]::text[]`
  const compare = `
    IF TG_OP = 'UPDATE' THEN
      changed_columns := ARRAY(
        SELECT name FROM ROWS FROM (json_each(to_json(OLD)), json_each(to_json(NEW)))
          AS pair(name, was, same_name, now)
        WHERE was::text <> now::text);
    END IF;`
  const body = `DECLARE
  may_record boolean;
  row_keys jsonb;
  changed_columns text[];
  place bigint := 0;
  change_id uuid := gen_random_uuid();
BEGIN
  BEGIN
    may_record := has_table_privilege('es_schema.change', 'INSERT');
    SELECT last_value INTO place FROM es_schema.${COUNTER};
    IF TG_OP <> 'TRUNCATE' THEN
      row_keys := jsonb_build_array(${keyOf('OLD')}, ${keyOf('NEW')});
    END IF;${comparesColumns ? compare : ''}
  EXCEPTION WHEN OTHERS THEN
    -- A key column was renamed or dropped, or has another type than this session first saw.
    BEGIN
      IF row_keys IS NULL THEN
        row_keys := es_schema.keys_by_name(to_jsonb(OLD), to_jsonb(NEW), ${names});
      END IF;
    EXCEPTION WHEN OTHERS THEN
      NULL;
    END;
  END;
  IF may_record IS NOT TRUE THEN RETURN NULL; END IF;
  INSERT INTO es_schema.change (n, id, capture, keys, columns)
    VALUES (place, change_id, '${id}', row_keys, changed_columns);
  IF change_id < '${ONE_IN_A_HUNDRED}' THEN
    BEGIN
      PERFORM es_schema.count_changes(place + 100);
    EXCEPTION WHEN OTHERS THEN
      NULL;
    END;
  END IF;
  RETURN NULL;
END`
  const digits = comparesColumns ? ' SET extra_float_digits = 1' : ''
  return `CREATE OR REPLACE FUNCTION es_schema.${functionName(id)}() RETURNS trigger LANGUAGE plpgsql
SECURITY DEFINER SET search_path = pg_catalog, pg_temp${digits} AS ${quoteBody(body)}`
}

/** A trigger for each row also sees writes that go straight to a partition, and those of replication. */
export function triggerStatements(capture: Capture, table: string): string[] {
  const [row, truncate] = triggerNames(capture)
  const call = `EXECUTE FUNCTION es_schema.${functionName(capture.id)}()`
  return [
    `CREATE OR REPLACE TRIGGER ${row} AFTER INSERT OR UPDATE OR DELETE ON ${table}\n  FOR EACH ROW ${call}`,
    `CREATE OR REPLACE TRIGGER ${truncate} AFTER TRUNCATE ON ${table}\n  FOR EACH STATEMENT ${call}`,
  ]
}

/** Without ALWAYS, `session_replication_role = replica` skips a trigger. */
export function enableStatement(table: string, triggers: readonly string[]): string {
  return `ALTER TABLE ${table}${triggers.map((name) => `\n  ENABLE ALWAYS TRIGGER ${name}`).join(',')}`
}
