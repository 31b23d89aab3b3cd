import { expect, test } from 'vitest'
import { describeUrl, ignoredSchemaWarning } from './database-url.ts'

test.each([
  ['postgres://ada:hunter2@db:5432/app', 'postgres://ada@db:5432/app'],
  ['postgresql://ada:hun@ter2@db/app', 'postgresql://ada@db/app'],
  ['postgres://db/app?user=ada@example.com&password=hunter2', 'postgres://db/app'],
  ['postgres://ada:hunter2@/app?host=/run/postgresql', 'postgres://ada@localhost/app'],
  ['postgres://ada:hunter2@[::1]:5432/app', 'postgres://ada@[::1]:5432/app'],
])('describes %s without its password', (url, description) => {
  expect(describeUrl(url)).toBe(description)
})

test.each([
  'host=db password=hunter2',
  'jdbc:postgresql://ada:hunter2@db/app',
  'mysql://ada:hunter2@db/app',
  'postgres://ada:hunter2@db:port/app',
  'postgres://ada:12/hunter2@db/app',
  'postgres://ada:12?hunter2@db/app',
  'postgres://ada:12#hunter2@db/app',
])('refuses %s without repeating it', (url) => {
  expect(() => describeUrl(url)).toThrow(/^The database URL must look like (?!.*hunter2)/)
})

test.each([
  ['schema=mine', 'options=-csearch_path%3Dmine.'],
  ['sslmode=disable&currentSchema=mine,public', 'options=-csearch_path%3Dmine%2Cpublic.'],
  ['search_path=mine', 'options=-csearch_path%3Dmine.'],
  ['schema=mine&options=-cTimeZone%3DUTC', 'options=-csearch_path%3Dmine.'],
  ['schema=app_2', 'options=-csearch_path%3Dapp_2.'],
  ['schema=my%20app', 'options=-csearch_path%3D%22my%5C%20app%22.'],
  ['schema=Mine', 'options=-csearch_path%3D%22Mine%22.'],
])('warns that %s is ignored, and says what to write instead', (query, remedy) => {
  expect(ignoredSchemaWarning(`postgres://db/app?${query}`)).toContain(remedy)
})

test.each(['', '?schema=public', '?schema=mine&options=-csearch_path%3Dmine'])(
  'has no warning for "%s"',
  (query) => {
    expect(ignoredSchemaWarning(`postgres://db/app${query}`)).toBeUndefined()
  },
)
