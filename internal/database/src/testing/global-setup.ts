import type { TestProject } from 'vitest/node'
import { findPostgres } from './find-postgres.ts'

/**
 * Finds one Postgres for the whole run. Tests reach it through `testDatabase`.
 *
 * @example
 * export default testLevels({ integration: { globalSetup: ['@testlevels/database/global-setup'] } })
 */
export default async function setup(project: TestProject): Promise<() => Promise<unknown>> {
  const { url, stop } = await findPostgres()
  project.provide('postgresUrl', url)
  return stop
}
