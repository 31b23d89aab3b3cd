import type { UserStore } from '../core/user-store.ts'

/**
 * A `UserStore` whose every method rejects with `error`, as in an outage.
 *
 * @example
 * const users = new UserService(failingUserStore(new Error('connection lost')))
 */
export function failingUserStore(error: Error): UserStore {
  const fail = (): Promise<never> => Promise.reject(error)
  return {
    insert: fail,
    find: fail,
    list: fail,
    update: fail,
    delete: fail,
    addToken: fail,
    deleteTokens: fail,
    findByToken: fail,
  }
}
