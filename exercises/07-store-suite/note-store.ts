export interface NoteStore {
  put: (key: string, text: string) => Promise<void>
  get: (key: string) => Promise<string | undefined>
  remove: (key: string) => Promise<boolean>
  keys: () => Promise<string[]>
}
