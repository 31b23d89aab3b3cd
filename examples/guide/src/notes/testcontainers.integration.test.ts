import { PostgreSqlContainer } from '@testcontainers/postgresql'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { CREATE_TABLE, postgresNoteStore } from './postgres-note-store.ts'

const IMAGE = process.env.TEST_POSTGRES_IMAGE || 'postgres:18'

test('lists a note that was added', async ({ skip }) => {
  skip(process.env.TEST_SERVICES !== 'containers', 'it needs Docker, and TEST_SERVICES=containers')
  const container = await new PostgreSqlContainer(IMAGE).start()
  const pool = new pg.Pool({ connectionString: container.getConnectionUri() })
  onTestFinished(async () => {
    await pool.end()
    await container.stop()
  })
  await pool.query(CREATE_TABLE)
  const store = postgresNoteStore(pool)

  await store.add({ title: 'Shopping', body: 'milk' })

  expect(await store.list()).toEqual([{ title: 'Shopping', body: 'milk' }])
})
