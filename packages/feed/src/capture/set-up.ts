import { FeedError } from '../feed-error.js'
import type { Capture } from '../plan/feed-plan.js'
import type { Database } from '../postgres/database.js'
import { inspectMembers, inspectShared, readSharedState, type Member } from './inspect-set-up.js'
import * as sql from './set-up-sql.js'

/** One transaction of the set-up. It locks at most one of the application's tables. */
export interface SetUpStep {
  /** Follows "Created" or "missing". */
  readonly what: string
  readonly statements: readonly string[]
  /** The privilege that it needs and the database's user lacks. */
  readonly lacks: string | undefined
  /** Capture works without it, except in sessions with `session_replication_role = replica`. */
  readonly isOptional?: boolean
}

/** Keeps two feeds from setting up, or removing, at once. */
export const SET_UP_LOCK = 'SELECT pg_advisory_xact_lock(1702059878, 0)'

/** What the database lacks for these captures. */
export async function missingSteps(
  database: Database,
  captures: readonly Capture[],
): Promise<SetUpStep[]> {
  const { hasSchema, isComplete, mayCreate } = await inspectShared(database)
  const place = hasSchema ? 'the schema es_schema' : 'the database'
  const lacksCreate = mayCreate ? undefined : `the CREATE privilege on ${place}`
  const steps: SetUpStep[] = []
  if (!isComplete) {
    steps.push({
      what: `the schema es_schema, with the tables ${sql.TABLES.join(', ')}`,
      statements: [...(hasSchema ? [] : [sql.CREATE_SCHEMA]), ...sql.SHARED_STATEMENTS],
      lacks: lacksCreate,
    })
  }
  for (const capture of captures) {
    for (const member of await inspectMembers(database, capture)) {
      const step = stepFor(capture, member, lacksCreate)
      if (step) steps.push(step)
    }
  }
  return steps
}

/** Throws if the database's user could not finish the set-up. It changes nothing. */
export async function expectPermitted(
  database: Database,
  steps: readonly SetUpStep[],
): Promise<void> {
  const lacking = new Set(
    steps.flatMap(({ lacks, isOptional }) => (isOptional ? [] : (lacks ?? []))),
  )
  if (lacking.size === 0) return
  const { role } = await readSharedState(database)
  const message = `Capture is not set up, and the database's user ${role} lacks ${[...lacking].join(', ').replace(/(?<=TRIGGER privilege on .*, )the TRIGGER privilege on /g, '')}. Grant that, or have the tables' owner apply what "es-schema feed sql" prints.`
  throw new FeedError('PRIVILEGE', message)
}

/** Creates what is missing, and says so. */
export async function setUp(
  database: Database,
  captures: readonly Capture[],
  { notify, warn }: Record<'notify' | 'warn', (message: string) => void>,
): Promise<void> {
  for (let steps = await missingSteps(database, captures); ;) {
    await expectPermitted(database, steps)
    if (steps.every(({ lacks }) => lacks)) {
      for (const { what, lacks } of steps)
        warn(`Writes under session_replication_role = replica are missed: ${what} needs ${lacks}.`)
      return
    }
    const done = await database.transaction(async () => {
      await database.rows(SET_UP_LOCK)
      // Another feed may have done it meanwhile.
      const step = (await missingSteps(database, captures)).find(({ lacks }) => !lacks)
      for (const statement of step?.statements ?? []) await database.rows(statement)
      return step
    })
    if (done) notify(`set up ${done.what}.`)
    steps = await missingSteps(database, captures)
  }
}

/** The whole set-up as a script, whatever the database has already. */
export async function setUpScript(
  database: Database,
  captures: readonly Capture[],
): Promise<string> {
  const { role } = await readSharedState(database)
  const statements = [sql.CREATE_SCHEMA, ...sql.SHARED_STATEMENTS]
  for (const capture of new Map(captures.map((one) => [one.id, one])).values()) {
    statements.push(sql.functionStatement(capture))
    const members = await inspectMembers(database, capture)
    for (const member of members.filter(({ hasOwnTriggers }) => hasOwnTriggers)) {
      statements.push(...sql.triggerStatements(capture, member.sql))
      statements.push(sql.enableStatement(member.sql, sql.triggerNames(capture)))
    }
  }
  const [usage, ...grants] = sql.grantStatements(role)
  statements.push(`-- For the user that the feed connects as.\n${usage}`, ...grants)
  return statements.map((statement) => `${statement};\n`).join('\n')
}

function stepFor(
  capture: Capture,
  member: Member,
  lacksCreate: string | undefined,
): SetUpStep | undefined {
  const { label, triggers, isOwned } = member
  const names = sql.triggerNames(capture)
  if (member.hasOwnTriggers && names.some((name) => !triggers[name])) {
    return {
      what: `the triggers ${names.join(' and ')} on ${label}, and their function es_schema.${sql.functionName(capture.id)}`,
      statements: [
        sql.functionStatement(capture),
        ...sql.triggerStatements(capture, member.sql),
        ...(isOwned ? [sql.enableStatement(member.sql, names)] : []),
      ],
      lacks: member.mayTrigger ? lacksCreate : `the TRIGGER privilege on ${label}`,
    }
  }
  const idle = names.filter((name) => triggers[name] && triggers[name] !== 'A')
  if (idle.length === 0) return undefined
  return {
    what: `ENABLE ALWAYS for ${idle.join(' and ')} on ${label}`,
    statements: [sql.enableStatement(member.sql, idle)],
    lacks: isOwned ? undefined : `ownership of ${label}`,
    isOptional: idle.every((name) => triggers[name] === 'O'),
  }
}
