import { fakeNoteStore } from './fake-note-store.ts'
import { noteStoreSuite } from './note-store-suite.ts'

noteStoreSuite(async () => fakeNoteStore())
