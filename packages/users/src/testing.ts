export { FakeClock } from '@testlevels/runtime/testing'
export { failingUserStore } from './testing/failing-user-store.ts'
export { FakeUserStore } from './testing/fake-user-store.ts'
export { type UserStoreSuiteOptions, userStoreSuite } from './testing/user-store-suite.ts'
