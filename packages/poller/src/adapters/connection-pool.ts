import type { Agent, AgentOptions, ClientRequest, IncomingMessage, RequestOptions } from 'node:http'
import type { Duplex } from 'node:stream'
import type { Clock } from '@testlevels/clock'

const DISCARD: { bytes: number; ms: number; atOnce: number } = { bytes: 256 * 1024, ms: 100, atOnce: 16 }

type Transport = Pick<typeof import('node:http') | typeof import('node:https'), 'Agent' | 'request'>

// An `import` would load TLS for everyone, and makes newer versions of Node load all of `fetch` with `node:http`.
const transportFor = (protocol: string): Transport =>
  protocol === 'https:' ? process.getBuiltinModule('node:https') : process.getBuiltinModule('node:http')

/** Keeps connections open between checks, up to a limit over all hosts. Node's own limit is for each host. */
export class ConnectionPool {
  readonly #clock: Clock
  readonly #maxIdle: number
  readonly #options: AgentOptions & { rejectUnauthorized: boolean }
  readonly #agents = new Map<string, Agent>()
  #open = 0
  #discarding = 0

  constructor(clock: Clock, maxIdle: number, options: AgentOptions & { rejectUnauthorized: boolean }) {
    this.#clock = clock
    this.#maxIdle = maxIdle
    this.#options = options
  }

  /** `fresh` takes a new connection, and closes it afterwards. */
  request(protocol: string, options: RequestOptions, fresh: boolean): ClientRequest {
    const transport: Transport = transportFor(protocol)
    options.agent = fresh
      ? new transport.Agent(this.#options)
      : (this.#agents.get(protocol) ?? this.#addAgent(protocol))
    return transport.request(options)
  }

  /** Reads a short body to its end, so that the connection can be used again. Hangs up on a long or slow one. */
  discard(response: IncomingMessage): void {
    if (response.complete) return void response.resume()
    if (this.#discarding === DISCARD.atOnce) return void response.destroy()

    this.#discarding++
    let bytes = 0
    const cancelTimer: () => void = this.#clock.after(DISCARD.ms, () => response.destroy())
    response.on('data', (chunk: Buffer) => {
      bytes += chunk.length
      if (bytes > DISCARD.bytes) response.destroy()
    })
    response.on('close', () => {
      cancelTimer()
      this.#discarding--
    })
  }

  close(): void {
    for (const agent of this.#agents.values()) agent.destroy()
  }

  #addAgent(protocol: string): Agent {
    const agent: Agent = new (transportFor(protocol).Agent)({
      ...this.#options,
      keepAlive: true,
      keepAliveMsecs: 30_000,
    })
    const connect: Agent['createConnection'] = agent.createConnection.bind(agent)
    const keepAlive: (socket: Duplex) => unknown = agent.keepSocketAlive.bind(agent)

    agent.createConnection = (...args) => {
      const socket: Duplex | null | undefined = connect(...args)
      this.#open++
      return socket?.once('close', () => this.#open--)
    }
    agent.keepSocketAlive = (socket) => this.#open <= this.#maxIdle && keepAlive(socket)
    this.#agents.set(protocol, agent)
    return agent
  }
}
