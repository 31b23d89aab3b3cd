import { emailKey } from '../core/email.ts'
import { UserExistsError } from '../core/errors.ts'
import type { PageRequest, UserPage, UserStore } from '../core/user-store.ts'
import type { User, UserChanges } from '../core/user.ts'

interface Row {
  position: number
  user: User
  tokenHashes: Set<string>
}

/**
 * A `UserStore` in memory, for unit tests. It passes the same suite as the Postgres store.
 *
 * @example
 * const users = new UserService(new FakeUserStore())
 */
export class FakeUserStore implements UserStore {
  readonly #rows = new Map<string, Row>()
  readonly #idsByEmail = new Map<string, string>()
  #lastPosition = 0

  async insert(user: User): Promise<void> {
    this.#refuseTaken(user.email)
    if (this.#rows.has(user.id)) throw new Error(`The id ${user.id} is in use.`)
    this.#rows.set(user.id, { position: ++this.#lastPosition, user: copy(user), tokenHashes: new Set() })
    this.#idsByEmail.set(emailKey(user.email), user.id)
  }

  async find(id: string): Promise<User | undefined> {
    const row: Row | undefined = this.#rows.get(id)
    return row && copy(row.user)
  }

  async list({ limit, after }: PageRequest): Promise<UserPage> {
    const rest: Row[] = [...this.#rows.values()].filter(({ position }) => position > Number(after ?? 0))
    const last: Row | undefined = rest.length > limit ? rest[limit - 1] : undefined
    return {
      items: rest.slice(0, limit).map(({ user }) => copy(user)),
      next: last ? String(last.position) : null,
    }
  }

  async update(id: string, changes: UserChanges): Promise<User | undefined> {
    const row: Row | undefined = this.#rows.get(id)
    if (!row) return undefined
    const { name = row.user.name, email = row.user.email } = changes
    this.#refuseTaken(email, id)
    this.#idsByEmail.delete(emailKey(row.user.email))
    this.#idsByEmail.set(emailKey(email), id)
    row.user = { ...row.user, name, email }
    return copy(row.user)
  }

  async delete(id: string): Promise<boolean> {
    const row: Row | undefined = this.#rows.get(id)
    if (row) this.#idsByEmail.delete(emailKey(row.user.email))
    return this.#rows.delete(id)
  }

  async addToken(id: string, tokenHash: string): Promise<boolean> {
    this.#rows.get(id)?.tokenHashes.add(tokenHash)
    return this.#rows.has(id)
  }

  async deleteTokens(id: string): Promise<boolean> {
    this.#rows.get(id)?.tokenHashes.clear()
    return this.#rows.has(id)
  }

  async findByToken(tokenHash: string): Promise<User | undefined> {
    const row: Row | undefined = [...this.#rows.values()].find(({ tokenHashes }) =>
      tokenHashes.has(tokenHash),
    )
    return row && copy(row.user)
  }

  #refuseTaken(email: string, exceptBy?: string): void {
    const owner: string | undefined = this.#idsByEmail.get(emailKey(email))
    if (owner !== undefined && owner !== exceptBy) throw new UserExistsError(email)
  }
}

/** A database hands out copies. A fake that shared its objects would let a caller change it by accident. */
function copy({ id, name, email, createdAt }: User): User {
  return { id, name, email, createdAt: new Date(createdAt) }
}
