import type { UserStore } from '../core/user-store.ts'
import { emailTests } from './suite/emails.ts'
import { pagingTests } from './suite/paging.ts'
import type { StoreTest } from './suite/store-test.ts'
import { tokenTests } from './suite/tokens.ts'
import { userTests } from './suite/users.ts'

export interface UserStoreSuiteOptions {
  /** The `test` of vitest, Jest or node:test. */
  test: (title: string, body: () => Promise<void>) => unknown
  /** Called in each test, for a new and empty store. */
  createStore: () => UserStore | Promise<UserStore>
}

/**
 * What every `UserStore` must do. It asserts with node:assert, so it runs under any test runner.
 *
 * @example
 * describe('my store', () => {
 *   userStoreSuite({ test, createStore: () => new MyStore() })
 * })
 */
export function userStoreSuite({ test: register, createStore }: UserStoreSuiteOptions): void {
  const test: StoreTest = (title, check) => void register(title, async () => check(await createStore()))
  userTests(test)
  emailTests(test)
  pagingTests(test)
  tokenTests(test)
}
