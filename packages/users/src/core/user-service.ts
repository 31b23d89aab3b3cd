import { randomUUID } from 'node:crypto'
import { type Clock, systemClock } from '@testlevels/runtime'
import { UnknownFailureError, UserExistsError, UserNotFoundError } from './errors.ts'
import { hashToken, newToken } from './token.ts'
import type { PageRequest, UserPage, UserStore } from './user-store.ts'
import { type NewUser, newUserSchema, parse, type User, type UserChanges, userChangesSchema } from './user.ts'

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** The form of a page's `next`: a number that fits a Postgres bigint. */
export const POSITION = /^\d{1,18}$/

export interface UserServiceOptions {
  /** Gives each new user their `createdAt`. By default the system's clock. */
  clock?: Clock
  /** @deprecated Pass `clock`. */
  now?: () => Date
}

/**
 * Users and their tokens. A method that takes fields rejects with `InvalidUserError` or `UserExistsError`,
 * one that takes an id with `UserNotFoundError`, and any of them with `UnknownFailureError`.
 *
 * @example
 * const users = new UserService(new PostgresUserStore(pool))
 * const ada = await users.create({ name: 'Ada Lovelace', email: 'ada@example.com' })
 * await users.authenticate(await users.issueToken(ada.id)) // ada
 */
export class UserService {
  readonly #store: UserStore
  readonly #clock: Clock

  constructor(store: UserStore, { clock = systemClock, now }: UserServiceOptions = {}) {
    this.#store = store
    this.#clock = now ? { ...systemClock, date: now } : clock
  }

  async create(input: NewUser): Promise<User> {
    const user: User = { id: randomUUID(), ...parse(newUserSchema, input), createdAt: this.#clock.date() }
    await callStore('create the user', () => this.#store.insert(user))
    return user
  }

  get(id: string): Promise<User> {
    return withUser(id, 'read the user', (uuid) => this.#store.find(uuid))
  }

  /** Oldest first. A `limit` below 1, or an `after` that is no page's `next`, is a `RangeError`. */
  async list({ limit, after }: PageRequest): Promise<UserPage> {
    if (!Number.isSafeInteger(limit) || limit < 1) {
      throw new RangeError(`limit must be a whole number from 1 up, not ${limit}`)
    }
    if (after !== undefined && !POSITION.test(after)) {
      throw new RangeError(`after must be the "next" of a page, not "${after}"`)
    }
    return callStore('list the users', () => this.#store.list({ limit, after }))
  }

  /** Changes the fields that are given. */
  async update(id: string, input: UserChanges): Promise<User> {
    const changes: UserChanges = parse(userChangesSchema, input)
    return withUser(id, 'change the user', (uuid) => this.#store.update(uuid, changes))
  }

  /** Deletes the user and every token of theirs. */
  async delete(id: string): Promise<void> {
    await withUser(id, 'delete the user', (uuid) => this.#store.delete(uuid))
  }

  /** Issues one more token for the user. Only its hash is stored, so it cannot be shown again. */
  async issueToken(id: string): Promise<string> {
    const token: string = newToken()
    await withUser(id, 'issue a token', (uuid) => this.#store.addToken(uuid, hashToken(token)))
    return token
  }

  async revokeTokens(id: string): Promise<void> {
    await withUser(id, 'revoke the tokens', (uuid) => this.#store.deleteTokens(uuid))
  }

  /** The token's user, or undefined when it is unknown or revoked. */
  authenticate(token: string): Promise<User | undefined> {
    return callStore('check the token', () => this.#store.findByToken(hashToken(token)))
  }
}

/** Calls the store. Any failure but a duplicate email becomes an `UnknownFailureError`. */
async function callStore<Result>(operation: string, call: () => Promise<Result>): Promise<Result> {
  try {
    return await call()
  } catch (error) {
    throw error instanceof UserExistsError ? error : new UnknownFailureError(operation, error)
  }
}

/** Calls the store about one user. An empty answer, or an id that is no UUID, means that there is no such user. */
async function withUser<Result>(
  id: string,
  operation: string,
  call: (uuid: string) => Promise<Result | undefined>,
): Promise<Result> {
  const result: Result | false | undefined =
    UUID.test(id) && (await callStore(operation, () => call(id.toLowerCase())))
  if (!result) throw new UserNotFoundError(id)
  return result
}
