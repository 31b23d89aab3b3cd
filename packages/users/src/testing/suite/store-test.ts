import type { UserStore } from '../../core/user-store.ts'
import type { User } from '../../core/user.ts'
import { sampleUser } from '../sample-user.ts'

/** Adds one test to the suite. `check` gets an empty store. */
export type StoreTest = (title: string, check: (store: UserStore) => Promise<void>) => void

export async function insertUser(store: UserStore, overrides?: Partial<User>): Promise<User> {
  const user: User = sampleUser(overrides)
  await store.insert(user)
  return user
}

export async function insertUsers(store: UserStore, count: number): Promise<User[]> {
  const users: User[] = []
  while (users.length < count) users.push(await insertUser(store))
  return users
}
