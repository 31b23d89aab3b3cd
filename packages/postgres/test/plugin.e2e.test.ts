// Real runs on the built package, of what the README and the reference show.
import { expect, test } from 'vitest'
import { ownRole } from './own-role.ts'
import { vitestProject } from './vitest-project.ts'

test('runs the recipe for node:test, which leaves its client open', async () => {
  const [role, { node }] = [await ownRole(), vitestProject({ fixture: 'notes' })]

  const exit = await node(['node-test.js'], { TEST_DATABASE_URL: role.url }).exited

  expect(exit).toMatchObject({ code: 0, stdout: expect.stringContaining('pass 2') })
})

test('in watch mode, reports a broken migration, and passes the README’s test when it is mended', async () => {
  const files = { 'migrations/2_more.sql': 'alter table nots add column done boolean' }
  const [role, { vitest, write }] = [await ownRole(), vitestProject({ fixture: 'notes', files })]
  const watching = vitest(['watch'], { TEST_DATABASE_URL: role.url })
  await watching.waitFor(/2 failed[^]*Watching for file changes/)

  write({ 'migrations/2_more.sql': 'select 2' })

  await watching.waitFor(/2 passed \(2\)[^]*Waiting for file changes/)
  expect(watching.stderr).toContain(
    'Migration migrations/2_more.sql:1 failed: relation "nots" does not exist',
  )
})
