import type pg from 'pg'
import type { NoteStore } from './note-store.ts'

export function postgresStore(pool: pg.Pool): NoteStore {
  return {
    async put(key, text) {
      await pool.query('insert into notes values ($1, $2) on conflict (key) do update set text = $2', [
        key,
        text,
      ])
    },
    async get(key) {
      return (await pool.query('select text from notes where key = $1', [key])).rows[0]?.text
    },
    async remove(key) {
      return (await pool.query('delete from notes where key = $1', [key])).rowCount === 1
    },
    async keys() {
      return (await pool.query('select key from notes order by key')).rows.map(({ key }) => key)
    },
  }
}
