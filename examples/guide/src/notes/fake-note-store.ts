import { type Note, type NoteStore, TitleTakenError } from './note-store.ts'

export function fakeNoteStore(): NoteStore {
  const notes = new Map<string, Note>()
  return {
    async add(note) {
      const key: string = note.title.toLowerCase()
      if (notes.has(key)) throw new TitleTakenError(`There is a note called ${note.title}`)
      notes.set(key, { ...note })
    },
    list: async () => structuredClone([...notes.values()]),
  }
}
