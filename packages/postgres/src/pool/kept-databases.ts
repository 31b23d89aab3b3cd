import { withDatabase, withoutPassword } from '../server/database-url.ts'
import type { Server } from '../server/server.ts'

/** Each kept database takes 8 MB or more, and one mistake can fail every test. */
const MAX_KEPT = 20

/** The databases of failed tests, kept for debugging. */
export class KeptDatabases {
  readonly names: string[] = []
  readonly #server: Server
  /** Also counts those that are still being set aside. */
  #count = 0

  constructor(server: Server) {
    this.#server = server
  }

  /** If there is room, calls `setAside` for the database's new name. Resolves with the message to print. */
  async keep(setAside: () => Promise<string>): Promise<string> {
    if (++this.#count > MAX_KEPT) return `Its database is not kept, for ${MAX_KEPT} others are.`
    const name: string = await setAside()
    this.names.push(name)
    const { shared, keptUntil } = this.#server
    const url: string = withDatabase(this.#server.url, name)
    return `Its database is kept until ${keptUntil}: psql '${(shared ? withoutPassword(url) : url).replaceAll("'", '%27')}'`
  }
}
