import { expect, test } from 'vitest'
import { upMigrations, upSection } from './migration-order.ts'

test.each([
  ['numbers of any length', ['2_b.sql', '10_a.sql']],
  ['Prisma’s folders', ['0_init/migration.sql', '20240101120000_users/migration.sql']],
  ['versions with parts', ['V1__a.sql', 'V1.1__b.sql', 'V2__c.sql']],
  ['a name that extends another', ['1_users.sql', '1_users_index.sql']],
])('orders %s', (_, ordered) => {
  expect(upMigrations(ordered.toReversed())).toEqual(ordered)
})

test.each([
  ['1_a.up.sql', '1_a.down.sql'],
  ['1_a_up.sql', '1_a_down.sql'],
  ['001.do.a.sql', '001.undo.a.sql'],
  ['V1__a.sql', 'U1__a.sql'],
  ['V1.10__a.sql', 'U1.10__a.sql'],
  ['1-a-up.sql', '1-a-down.sql'],
  ['1_a.sql', '1_a.rollback.sql'],
  ['up.sql', 'down.sql'],
  ['1_a/up.sql', '1_a/seed_up.sql'],
  ['1_a/migration.sql', '1_a/down.sql'],
  ['1_a/up.sql', '1_a/down.sql'],
])('runs %s and leaves out %s', (up, down) => {
  expect(upMigrations([up, down])).toEqual([up])
})

test.each(['0003_scale_down.sql', '4_countdown.sql', 'V5__menu2__items.sql'])(
  'runs %s, which only looks like a down file',
  (name) => {
    expect(upMigrations([name])).toEqual([name])
  },
)

test.each(['-- migrate:down', '-- +goose Down', '-- +migrate Down', '-- Down Migration', '  --migrate:down'])(
  'cuts a file at %s',
  (marker) => {
    expect(upSection(`create table t ();\n${marker}\ndrop table t;`)).toBe('create table t ();\n')
  },
)

test.each(['-- down migration is in another file', "select '-- migrate:down'"])(
  'does not cut a file at %s',
  (line) => {
    expect(upSection(`${line}\nselect 1`)).toBe(`${line}\nselect 1`)
  },
)
