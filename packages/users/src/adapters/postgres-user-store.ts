import type { DatabaseError, Pool, QueryResult } from 'pg'
import { emailKey } from '../core/email.ts'
import { UserExistsError } from '../core/errors.ts'
import type { PageRequest, UserPage, UserStore } from '../core/user-store.ts'
import type { User, UserChanges } from '../core/user.ts'

const UNIQUE_VIOLATION = '23505'
const DEADLOCK = '40P01'
// The time comes as a number, because pg cannot read a timestamp in every DateStyle.
const USER = 'id, name, email, (extract(epoch FROM created_at) * 1000)::bigint AS time'

type Row = Omit<User, 'createdAt'> & { time: string }

const toUser = ({ id, name, email, time }: Row): User => ({
  id,
  name,
  email,
  createdAt: new Date(Number(time)),
})

/**
 * Keeps users in Postgres. Each method is one statement, so it is atomic and safe beside other replicas.
 *
 * @example
 * await migrate(pool)
 * const users = new UserService(new PostgresUserStore(pool))
 */
export class PostgresUserStore implements UserStore {
  readonly #pool: Pool

  constructor(pool: Pool) {
    this.#pool = pool
  }

  async insert({ id, name, email, createdAt }: User): Promise<void> {
    // A duplicate is an everyday event, and an error would make the pool drop the connection.
    const { rowCount } = await this.#pool.query(
      `INSERT INTO users (id, name, email, email_key, created_at) VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT (email_key) DO NOTHING`,
      [id, name, email, emailKey(email), createdAt.toISOString()],
    )
    if (rowCount === 0) throw new UserExistsError(email)
  }

  async find(id: string): Promise<User | undefined> {
    const { rows } = await this.#pool.query<Row>(`SELECT ${USER} FROM users WHERE id = $1`, [id])
    return rows.map(toUser)[0]
  }

  async list({ limit, after = '0' }: PageRequest): Promise<UserPage> {
    // One extra row is read, to find out whether there is another page.
    const { rows } = await this.#pool.query<Row & { place: string }>(
      `SELECT ${USER}, position::text AS place FROM users WHERE position > $1 ORDER BY position LIMIT $2`,
      [after, limit + 1],
    )
    return {
      items: rows.slice(0, limit).map(toUser),
      next: rows.length > limit ? (rows[limit - 1]?.place ?? null) : null,
    }
  }

  async update(id: string, { name, email }: UserChanges): Promise<User | undefined> {
    const run = (): Promise<QueryResult<Row>> =>
      this.#pool.query<Row>(
        `UPDATE users
         SET name = coalesce($2, name), email = coalesce($3, email), email_key = coalesce($4, email_key)
         WHERE id = $1 RETURNING ${USER}`,
        [id, name, email, email && emailKey(email)],
      )
    // Two users who swap emails at the same moment deadlock. Postgres fails one update, and that one runs again.
    const { rows } = await run()
      .catch((error: DatabaseError) => (error.code === DEADLOCK ? run() : Promise.reject(error)))
      .catch((error: DatabaseError) => rethrow(error, email))
    return rows.map(toUser)[0]
  }

  async delete(id: string): Promise<boolean> {
    const { rowCount } = await this.#pool.query('DELETE FROM users WHERE id = $1', [id])
    return rowCount === 1
  }

  async addToken(id: string, tokenHash: string): Promise<boolean> {
    // The lock waits for a deletion that is under way, which would otherwise break the foreign key.
    const { rowCount } = await this.#pool.query(
      `INSERT INTO user_tokens (hash, user_id) SELECT decode($2, 'hex'), id FROM users WHERE id = $1 FOR KEY SHARE`,
      [id, tokenHash],
    )
    return rowCount === 1
  }

  async deleteTokens(id: string): Promise<boolean> {
    const { rowCount } = await this.#pool.query(
      'WITH revoked AS (DELETE FROM user_tokens WHERE user_id = $1) SELECT FROM users WHERE id = $1',
      [id],
    )
    return rowCount === 1
  }

  async findByToken(tokenHash: string): Promise<User | undefined> {
    const { rows } = await this.#pool.query<Row>(
      `SELECT ${USER} FROM users WHERE id = (SELECT user_id FROM user_tokens WHERE hash = decode($1, 'hex'))`,
      [tokenHash],
    )
    return rows.map(toUser)[0]
  }
}

/** Only this one constraint means a duplicate. Any other error, such as an outage, is thrown unchanged. */
function rethrow(error: DatabaseError, email: string | undefined): never {
  const isDuplicate: boolean = error.code === UNIQUE_VIOLATION && error.constraint === 'users_email_unique'
  throw isDuplicate && email !== undefined ? new UserExistsError(email, { cause: error }) : error
}
