import type { UserStore } from '../core/user-store.ts'
import { emailTests } from './suite/emails.ts'
import { pagingTests } from './suite/paging.ts'
import type { StoreTest } from './suite/store-test.ts'
import { tokenTests } from './suite/tokens.ts'
import { userTests } from './suite/users.ts'

/** The `test` of vitest, Jest or node:test. */
type Test = (title: string, body: () => Promise<void>) => unknown
type CreateStore = () => UserStore | Promise<UserStore>

/** @deprecated Call `userStoreSuite(test, create)`. */
export interface UserStoreSuiteOptions {
  test: Test
  createStore: CreateStore
}

/**
 * What every `UserStore` must do. `test` is that of any runner. Each test calls `create` for a new, empty store.
 *
 * @example
 * describe('my store', () => {
 *   userStoreSuite(test, () => new MyStore())
 * })
 */
export function userStoreSuite(test: Test, create: CreateStore): void
/** @deprecated Call `userStoreSuite(test, create)`. */
export function userStoreSuite(options: UserStoreSuiteOptions): void
export function userStoreSuite(...args: [Test, CreateStore] | [UserStoreSuiteOptions]): void {
  const [test, create] = args.length === 2 ? args : [args[0].test, args[0].createStore]
  const testWithStore: StoreTest = (title, check) => void test(title, async () => check(await create()))
  userTests(testWithStore)
  emailTests(testWithStore)
  pagingTests(testWithStore)
  tokenTests(testWithStore)
}
