import type { Pool } from 'pg'
import { type Note, type NoteStore, TitleTakenError } from './note-store.ts'

export const CREATE_TABLE = `
  CREATE TABLE notes (id serial PRIMARY KEY, title text NOT NULL, body text NOT NULL);
  CREATE UNIQUE INDEX ON notes (lower(title))`

export function postgresNoteStore(pool: Pool): NoteStore {
  return {
    async add({ title, body }) {
      const insert = 'INSERT INTO notes (title, body) VALUES ($1, $2) ON CONFLICT DO NOTHING'
      const { rowCount } = await pool.query(insert, [title, body])
      if (rowCount === 0) throw new TitleTakenError(`There is a note called ${title}`)
    },
    list: async () => (await pool.query<Note>('SELECT title, body FROM notes ORDER BY id')).rows,
  }
}
