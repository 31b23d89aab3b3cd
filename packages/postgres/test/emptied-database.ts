import type pg from 'pg'
import { beforeAll, beforeEach } from 'vitest'
import { testDatabase } from '../src/index.ts'
import { connect } from '../src/server/connect.ts'

/** One database for the file, emptied before each test. Tests that make tables would each cost a new clone. */
export async function emptiedDatabase(): Promise<string> {
  const { url } = await testDatabase()
  let client: pg.Client
  beforeAll(async () => {
    client = await connect(url)
    return () => client.end()
  })
  beforeEach(async () => {
    await client.query('drop schema public cascade; create schema public')
  })
  return url
}
