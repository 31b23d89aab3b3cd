import type { Admin } from '../server/admin.ts'
import { expectDisconnections } from '../server/expect-disconnections.ts'
import { templateName, templatesOf } from '../server/names.ts'
import { copyProperties } from './database-properties.ts'
import { hashOf } from './hash.ts'
import type { Migrations } from './migrations.ts'

/** The database that a plain CREATE DATABASE copies. */
export const EMPTY_TEMPLATE = 'template1'

export interface Template {
  name: string
  /** False if an earlier run has left it. */
  isNew: boolean
}

/** Finds the migrated database that the tests' databases are cloned from, or makes it. */
export async function ensureTemplate(admin: Admin, migrations: Migrations): Promise<Template> {
  // Only its owner may clone a database, so each role has templates of its own.
  const project: string = hashOf(migrations.project, admin.role.name)
  // Runs that start together take turns, so that the migrations run once.
  await admin.query('select pg_advisory_lock(hashtextextended($1, 0))', [project])
  try {
    if (!migrations.version) return { name: await migrateDraft(admin, migrations), isNew: true }

    const name: string = templateName(project, migrations.version)
    if (await exists(admin, name)) return { name, isNew: false }
    // The draft is renamed only when it is complete, so no run can find half a template.
    await admin.query(`alter database ${await migrateDraft(admin, migrations)} rename to ${name}`)
    await dropOutdated(admin, project)
    return { name, isNew: true }
  } finally {
    await admin.query('select pg_advisory_unlock_all()')
  }
}

async function exists(admin: Admin, name: string): Promise<boolean> {
  return (await admin.query('select from pg_database where datname = $1', [name])).length > 0
}

function migrateDraft(admin: Admin, migrations: Migrations): Promise<string> {
  const name: string = admin.newName()
  // A migrate function may leave its pool open.
  return expectDisconnections(async () => {
    const oid: string = await admin.clone(EMPTY_TEMPLATE, name)
    await migrations.run(admin.urlOf(name)).catch(async (error) => {
      await admin.drop(name)
      throw error
    })
    // A connection would keep Postgres from cloning it.
    await admin.query(`alter database ${name} allow_connections false`)
    await admin.disconnect(oid)
    // Autovacuum would soon analyze what the migrations wrote, and later clones would differ from earlier ones.
    // A copy has no counts of those writes, so it is left alone.
    const copy: string = admin.newName()
    await admin.clone(name, copy)
    await admin.query(`alter database ${copy} allow_connections false`)
    await copyProperties(admin, name, copy)
    await admin.drop(name)
    return copy
  })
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
