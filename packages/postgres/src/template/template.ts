import { hashOf } from '../migrations/hash.ts'
import type { Step } from '../migrations/migrations.ts'
import type { Admin } from '../server/admin.ts'
import { expectDisconnections } from '../server/expect-disconnections.ts'
import { templateName, templatesOf } from '../server/names.ts'
import { copyProperties } from './database-properties.ts'
import { type Findings, runAndInspect } from './inspect-draft.ts'
import { localeClauses } from './locale.ts'

/** The database that a plain CREATE DATABASE copies. */
export const EMPTY_TEMPLATE = 'template1'

export interface Template extends Omit<Findings, 'hasUnloggedRows'> {
  name: string
  /** False if an earlier run has left it. */
  isNew: boolean
  /** Later runs may use it. */
  isKept: boolean
}

/** What a step starts from: an earlier step's template, or else an empty database with this locale. */
export interface Start {
  from?: Template
  locale?: string
}

/** Finds the database that holds the result of a step, or makes it. */
export async function ensureTemplate(admin: Admin, step: Step, start: Start): Promise<Template> {
  // Only its owner may clone a database, so each role has templates of its own.
  const project: string = hashOf(step.project, admin.role.name)
  const version: string | undefined = start.from?.isKept === false ? undefined : step.version
  // Runs that start together take turns, so that the migrations run once.
  await admin.query('select pg_advisory_lock(hashtextextended($1, 0))', [project])
  try {
    const crash: string = await lastCrash(admin)
    const kept: Template | undefined = version ? await findKept(admin, project, version, crash) : undefined
    if (kept) return kept

    const { name: draft, hasUnloggedRows, ...findings } = await migrateDraft(admin, step, start)
    // What mends a migrator that went to another database may be none of its inputs.
    if (!version || findings.clockColumn || findings.wentAstray)
      return { ...findings, name: draft, isNew: true, isKept: false }
    // Nobody can connect to a template, so its name holds the findings.
    const marks = `${findings.hasPolicies ? 'p' : ''}${hasUnloggedRows ? `u${crash}` : ''}`
    const name: string = templateName(project, version, marks)
    // The draft is renamed only when it is complete, so no run can find half a template.
    await admin.query(`alter database ${draft} rename to ${name}`)
    await dropOutdated(admin, project)
    return { ...findings, name, isNew: true, isKept: true }
  } finally {
    await admin.query('select pg_advisory_unlock_all()')
  }
}

/** Changes with each crash, for Postgres then also resets its statistics. A saved cluster was stopped cleanly. */
async function lastCrash(admin: Admin): Promise<string> {
  if (!admin.server.shared) return ''
  const [row] = await admin.query('select extract(epoch from stats_reset) as time from pg_stat_archiver')
  return hashOf(String(row?.time)).slice(0, 8)
}

async function findKept(
  admin: Admin,
  project: string,
  version: string,
  crash: string,
): Promise<Template | undefined> {
  const [found] = await admin.query<{ name: string; marks: string }>(
    `select datname as name, coalesce(parts[2], '') as marks
     from pg_database, regexp_match(datname, $1) as parts where parts[1] = $2`,
    [templatesOf(project), version],
  )
  if (!found) return undefined
  const { name, marks } = found
  if (marks.includes('u') && !marks.endsWith(`u${crash}`)) {
    await admin.drop(name)
    return undefined
  }
  return { name, isNew: false, isKept: true, wentAstray: false, hasPolicies: marks.includes('p') }
}

function migrateDraft(
  admin: Admin,
  step: Step,
  { from, locale }: Start,
): Promise<Findings & { name: string }> {
  const name: string = admin.newName()
  // A migrate function may leave its pool open.
  return expectDisconnections(async () => {
    const oid: string = locale
      ? await admin.clone('template0', name, await localeClauses(admin, locale))
      : await cloneTemplate(admin, from?.name ?? EMPTY_TEMPLATE, name)
    const findings: Findings = await runAndInspect(step, admin.urlOf(name)).catch(async (error) => {
      await admin.drop(name)
      throw error
    })
    if (!admin.role.autovacuum) {
      await closeToConnections(admin, { oid, name })
      // A rename waits for the connections to end, so their errors come while they are expected.
      const closed: string = admin.newName()
      await admin.query(`alter database ${name} rename to ${closed}`)
      return { ...findings, name: closed }
    }
    // Autovacuum would soon analyze what the migrations wrote, and later clones would differ from earlier ones.
    // A copy has no counts of those writes, so it is left alone.
    const copy: string = await copyAsTemplate(admin, { oid, name })
    await admin.drop(name)
    return { ...findings, name: copy }
  })
}

/** Resolves with the oid of a new database that equals the template. */
export async function cloneTemplate(admin: Admin, template: string, name: string): Promise<string> {
  const oid: string = await admin.clone(template, name)
  if (template !== EMPTY_TEMPLATE) await copyProperties(admin, template, name)
  return oid
}

/** A connection would keep Postgres from cloning the database. */
async function closeToConnections(admin: Admin, { oid, name }: { oid: string; name: string }): Promise<void> {
  await admin.query(`alter database ${name} allow_connections false`)
  await admin.disconnect(oid)
}

/** Resolves with the name of the copy. Neither database takes connections afterwards. */
export async function copyAsTemplate(
  admin: Admin,
  { oid, name }: { oid: string; name: string },
): Promise<string> {
  await closeToConnections(admin, { oid, name })
  const copy: string = admin.newName()
  await cloneTemplate(admin, name, copy)
  await admin.query(`alter database ${copy} allow_connections false`)
  return copy
}

/** Drops the templates of this project's earlier migrations, unless a run still needs them. */
async function dropOutdated(admin: Admin, project: string): Promise<void> {
  const rows: { datname: string }[] = await admin.query(
    `select datname from pg_database, substring(datname from $1) as version where version is not null
     and not exists (select from pg_stat_activity where strpos(application_name, version) > 0)`,
    [templatesOf(project)],
  )
  for (const { datname } of rows) await admin.drop(datname)
}
