import { describe, test } from 'vitest'
import { FakeUserStore } from './fake-user-store.ts'
import { userStoreSuite } from './user-store-suite.ts'

describe('the user store suite, on the fake', () => {
  userStoreSuite(test, () => new FakeUserStore())
})
