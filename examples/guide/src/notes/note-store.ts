export interface Note {
  title: string
  body: string
}

export interface NoteStore {
  /** Rejects with a TitleTakenError if a note has this title, in any letter case. */
  add(note: Note): Promise<void>
  /** The notes, in the order in which they were added. */
  list(): Promise<Note[]>
}

export class TitleTakenError extends Error {}
