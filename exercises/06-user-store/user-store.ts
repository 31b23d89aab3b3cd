import pg from 'pg'

export interface User {
  id: number
  name: string
  email: string
}

export interface UserStore {
  add: (name: string, email: string) => Promise<User>
  findByEmail: (email: string) => Promise<User | undefined>
  rename: (id: number, name: string) => Promise<void>
  list: () => Promise<User[]>
}

export class EmailTakenError extends Error {
  override name = 'EmailTakenError'
}

const UNIQUE_VIOLATION = '23505'

export function userStore(pool: pg.Pool): UserStore {
  return {
    async add(name, email) {
      try {
        const sql = 'insert into users (name, email) values ($1, $2) returning *'
        return (await pool.query(sql, [name, email])).rows[0]
      } catch (error) {
        const taken: boolean = error instanceof pg.DatabaseError && error.code === UNIQUE_VIOLATION
        throw taken ? new EmailTakenError(`${email} is taken`, { cause: error }) : error
      }
    },
    async findByEmail(email) {
      return (await pool.query('select * from users where lower(email) = lower($1)', [email])).rows[0]
    },
    async rename(id, name) {
      await pool.query('update users set name = $2 where id = $1', [id, name])
    },
    async list() {
      return (await pool.query('select * from users order by name, id')).rows
    },
  }
}
