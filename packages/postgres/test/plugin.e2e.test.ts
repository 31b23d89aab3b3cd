import { CLOSED_PORT } from '@testlevels/harness/loopback'
import { expect, test } from 'vitest'
import { ownRole, query, startRun } from './own-role.ts'
import { configWith, vitestProject } from './vitest-project.ts'

const NO_SERVER = `postgres://127.0.0.1:${CLOSED_PORT}/none`

test('runs the README’s test, and never reads DATABASE_URL', async () => {
  const [role, { vitest }] = [await ownRole(), vitestProject({ fixture: 'notes' })]

  const exit = await vitest(['run'], { TEST_DATABASE_URL: role.url, DATABASE_URL: NO_SERVER }).exited

  expect(exit).toMatchObject({ code: 0, stdout: expect.stringContaining('2 passed (2)') })
  expect(await role.databases()).toEqual([expect.stringMatching(/_v[0-9a-f]{16}$/)])
})

test('runs the README’s script, which leaves its client open', async () => {
  const [role, { node }] = [await ownRole(), vitestProject({ fixture: 'notes' })]

  const exit = await node(['script.ts'], { TEST_DATABASE_URL: role.url }).exited

  expect(exit).toMatchObject({ code: 0, stdout: '0\n' })
})

// tools/trials runs the same fixture under each version of vitest.
test('keeps apart tests that time out, leave locks, run together or share a pool', async () => {
  const [role, { vitest }] = [await ownRole('superuser'), vitestProject({ fixture: 'hazards' })]

  const exit = await vitest(['run', 'own-database', 'module-pool'], { TEST_DATABASE_URL: role.url }).exited

  expect(exit).toMatchObject({ code: 0, stdout: expect.stringMatching(/Test Files +2 passed/) })
})

test('with `env`, gives a file clean rows in a worker that another file has used, for any role', async () => {
  const [role, { vitest }] = [await ownRole('createdb'), vitestProject({ fixture: 'hazards' })]

  const exit = await vitest(['run', 'importer', '--no-isolate', '--maxWorkers=1'], {
    TEST_DATABASE_URL: role.url,
  }).exited

  expect(exit).toMatchObject({ code: 0, stdout: expect.stringMatching(/Tests +2 passed/) })
})

test('with `env`, fails concurrent tests that write', async () => {
  const [role, { vitest }] = [await ownRole(), vitestProject({ fixture: 'hazards' })]

  const exit = await vitest(['run', 'concurrent-writers'], { TEST_DATABASE_URL: role.url }).exited

  expect(exit).toMatchObject({ code: 1, stderr: expect.stringContaining('Concurrent tests have written') })
})

test('with `env`, gives unit tests a URL that leads nowhere, and needs no server', async () => {
  const { vitest } = vitestProject({
    files: {
      ...configWith({ env: 'DATABASE_URL' }, { projects: [{ extends: true, test: { name: 'unit' } }] }),
      'url.test.ts': `import { expect, test } from 'vitest'
        test('has none', () => expect(process.env.DATABASE_URL).toContain('unit-tests-have-no-database'))`,
    },
  })

  const exit = await vitest(['run'], { TEST_DATABASE_URL: NO_SERVER, DATABASE_URL: NO_SERVER }).exited

  expect(exit).toMatchObject({ code: 0, stderr: '' })
})

test('with `keepFailed`, keeps only the failed test’s database, until the next run', async () => {
  const files = {
    ...configWith({ migrations: 'migrations', keepFailed: true }),
    'migrations/2_no_eggs.sql': `create function spoil() returns trigger language plpgsql as
      $$ begin new.body = replace(new.body, 'eggs', 'rotten eggs'); return new; end $$;
      create trigger spoil before insert on notes for each row execute function spoil()`,
  }
  const [role, { vitest }] = [await ownRole(), vitestProject({ fixture: 'notes', files })]
  const { stderr } = await vitest(['run'], { TEST_DATABASE_URL: role.url }).exited

  const [[, title, printed] = [], ...others] = stderr.matchAll(
    /"(.*)" failed\. Its database is kept .*: psql '(.*)'/g,
  )
  const { password } = new URL(role.url)
  const kept = Object.assign(new URL(printed!), { password }).href

  expect({ title, others }).toEqual({ title: 'the only note is eggs', others: [] })
  expect(stderr).not.toContain(password)
  expect(await query(kept, 'select body from notes')).toEqual([{ body: 'rotten eggs' }])
  await (await startRun(role)).stop()
  await expect(query(kept, 'select')).rejects.toThrow('does not exist')
})

test('in watch mode, reports a broken migration, and runs the tests again when it is mended', async () => {
  const files = { 'migrations/2_more.sql': 'select 1' }
  const [role, { vitest, write }] = [await ownRole(), vitestProject({ fixture: 'notes', files })]
  const watching = vitest(['watch'], { TEST_DATABASE_URL: role.url })
  await watching.waitFor(/2 passed[^]*Waiting for file changes/)

  write({ 'migrations/2_more.sql': 'alter table nots add column done boolean' })
  await watching.waitFor(/2 failed[^]*Watching for file changes/)
  write({ 'migrations/2_more.sql': 'select 2' })

  await watching.waitFor(/2 failed[^]*Watching for file changes[^]*2 passed/)
  expect(watching.stderr).toContain(
    'Migration migrations/2_more.sql:1 failed: relation "nots" does not exist',
  )
})
