export const TABLE_NAMES = `
  SELECT c.oid, s.nspname AS schema, c.relname AS name, c.relkind AS kind,
    pg_table_is_visible(c.oid) AS "isVisible"
  FROM pg_class c JOIN pg_namespace s ON s.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f')
    AND s.nspname NOT IN ('information_schema', 'es_schema') AND s.nspname !~ '^pg_'
  ORDER BY s.nspname, c.relname`

export const COLUMNS = `
  SELECT a.attname AS name, a.attnum AS position, a.atttypid AS "typeOid",
    format_type(a.atttypid, a.atttypmod) AS "typeLabel", NOT a.attnotnull AS "isNullable",
    a.attgenerated <> '' AS "isGenerated",
    has_column_privilege(a.attrelid, a.attnum, 'SELECT')
      AND has_schema_privilege(c.relnamespace, 'USAGE') AS "mayRead"
  FROM pg_attribute a JOIN pg_class c ON c.oid = a.attrelid
  WHERE a.attrelid = $1 AND a.attnum > 0 AND NOT a.attisdropped
  ORDER BY a.attnum`

export const TYPE = `
  SELECT t.typname AS name, s.nspname AS schema, t.typcategory AS category,
    t.typbasetype AS base, t.typelem AS element,
    t.typdelim <> ',' OR t.typoutput <> 'array_out'::regproc AS "hasOwnSyntax",
    ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) AS labels
  FROM pg_type t JOIN pg_namespace s ON s.oid = t.typnamespace
  WHERE t.oid = $1`

/** The names of a table's columns with these numbers, in their order. */
const namesOf = (table: string, numbers: string) => `ARRAY(
    SELECT a.attname::text FROM unnest(${numbers}) WITH ORDINALITY AS k(number, place)
    JOIN pg_attribute a ON a.attrelid = ${table} AND a.attnum = k.number ORDER BY k.place)`

export const INDEXES = `
  SELECT ${namesOf('i.indrelid', '(i.indkey::int2[])[:i.indnkeyatts - 1]')} AS columns,
    i.indisunique AS "isUnique", i.indisprimary AS "isPrimary"
  FROM pg_index i
  WHERE i.indrelid = $1 AND i.indisvalid AND i.indpred IS NULL AND i.indexprs IS NULL
  ORDER BY i.indisprimary DESC, i.indexrelid`

// A foreign key to or from a partitioned table has a copy for each partition, which is left out.
export const FOREIGN_KEYS = `
  SELECT conname AS name, ${namesOf('conrelid', 'conkey')} AS columns,
    confrelid AS target, ${namesOf('confrelid', 'confkey')} AS "targetColumns"
  FROM pg_constraint WHERE conrelid = $1 AND contype = 'f' AND conparentid = 0
  ORDER BY conkey, conname`

export const REFERENCED_BY = `
  SELECT DISTINCT conrelid AS oid FROM pg_constraint
  WHERE confrelid = $1 AND contype = 'f' AND conparentid = 0 ORDER BY 1`

/** The tables in `$1` as `root`, each with itself and all its partitions and heirs as `oid`. */
export const FAMILY = `
  WITH RECURSIVE family(root, oid) AS (
    SELECT oid, oid FROM unnest($1::oid[]) AS oid
    UNION SELECT f.root, i.inhrelid FROM family f JOIN pg_inherits i ON i.inhparent = f.oid
  )`
