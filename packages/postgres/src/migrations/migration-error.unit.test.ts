import { expect, test } from 'vitest'
import { migrationFailed } from './migration-error.ts'

test.each([
  ['extension "postgis" is not available', 'TEST_POSTGRES_IMAGE'],
  ['could not open extension control file "vector.control"', 'TEST_POSTGRES_IMAGE'],
  ['could not access file "$libdir/vector"', 'TEST_POSTGRES_IMAGE'],
  ['role "reader" already exists', 'Make the role only if it is missing'],
  ['permission denied to create role', 'The role in TEST_DATABASE_URL needs the right'],
  ['must be superuser to create event triggers', 'The role in TEST_DATABASE_URL needs the right'],
  ['COPY from stdin failed: No source stream defined', 'pg_dump --inserts'],
  ['division by zero', 'nothing of this attempt is kept'],
])('after "%s", the remedy has "%s"', (reason, remedy) => {
  expect(migrationFailed('1.sql', reason).message.split('\n')).toEqual([
    `1.sql failed: ${reason}`,
    expect.stringContaining(remedy),
  ])
})

test('is a MigrationError, with its cause', () => {
  const cause = new Error('division by zero')

  expect(migrationFailed('1.sql', cause.message, cause)).toMatchObject({ name: 'MigrationError', cause })
})
