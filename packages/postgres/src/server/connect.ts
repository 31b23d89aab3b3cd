import pg from 'pg'

const CONNECT_LIMIT_MS = 30_000

/** The tests' code may have changed pg's parsers for the whole process, so ours do not come from there. */
const PARSERS: Record<number, (text: string) => unknown> = {
  16: (text) => text === 't',
  23: Number,
  114: JSON.parse,
}

/** Opens a connection. Booleans, `int` and `json` are parsed, and every other type comes as text. */
export async function connect(url: string, config: pg.ClientConfig = {}): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_LIMIT_MS,
    types: { getTypeParser: (type: number) => PARSERS[type] ?? String },
    ...config,
  })
  // If the connection is lost, the next query rejects. Without a listener it would end the process too.
  client.on('error', () => {})
  try {
    await client.connect()
  } catch (error) {
    // When the login fails on this side, as for want of a password, pg leaves the socket open.
    client.connection.stream.destroy()
    throw error
  }
  return client
}

/** Runs `work` on a connection of its own. */
export async function withConnection<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client: pg.Client = await connect(url)
  return work(client).finally(() => client.end())
}
