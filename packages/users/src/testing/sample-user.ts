import { randomUUID } from 'node:crypto'
import type { User } from '../core/user.ts'

/** A valid user with an id and an email of its own. All of them are created in the same millisecond. */
export function sampleUser(overrides: Partial<User> = {}): User {
  const id: string = randomUUID()
  return {
    id,
    name: 'Ada Lovelace',
    email: `${id}@example.com`,
    createdAt: new Date('2026-01-01T12:34:56.789Z'),
    ...overrides,
  }
}
