import { expect, test } from 'vitest'
import { withDatabase, withoutPassword } from './database-url.ts'

test.each([
  ['postgres://ada:pw@db:5432/app?sslmode=require', 'postgres://ada:pw@db:5432/other?sslmode=require'],
  ['postgresql://db', 'postgresql://db/other'],
  ['postgres://ada@/app?host=/run/postgresql', 'postgres://ada@/other?host=/run/postgresql'],
  ['postgres://db/?dbname=app', 'postgres://db/other'],
])('points %s at another database', (url, expected) => {
  expect(withDatabase(url, 'other')).toBe(expected)
})

test.each([
  'postgres://ada:hunter2@db/app',
  'postgres://ada:x@hunter2@db',
  'postgres://db/app?password=hunter2',
])('hides the password of %s', (url) => {
  expect(withoutPassword(url)).not.toContain('hunter2')
})

test.each(['mysql://db/app', 'db:5432', 'postgres://ada:hun/ter2@db/app', 'postgres://ada:hun?ter2@db/app'])(
  'refuses %s',
  (url) => {
    expect(() => withoutPassword(url)).toThrow('must look like postgres://')
  },
)
