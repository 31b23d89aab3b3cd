import type { NoteStore } from './note-store.ts'

export function memoryStore(): NoteStore {
  const notes = new Map<string, string>()
  return {
    put: async (key, text) => void notes.set(key, text),
    get: async (key) => notes.get(key),
    remove: async (key) => notes.delete(key),
    keys: async () => [...notes.keys()].toSorted(),
  }
}
