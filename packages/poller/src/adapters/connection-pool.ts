import type { Agent, ClientRequest, IncomingMessage, RequestOptions } from 'node:http'
import type { Duplex } from 'node:stream'
import type { Clock } from '@testlevels/runtime'
import type { SocketOptions } from './host-lookup.ts'
import { repairingSocket } from './repairing-socket.ts'

// A kept connection, like a resumed TLS session, goes on working after the server has stopped listening or its
// certificate has expired. Only a new one shows that, so both are dropped this often.
const MAX_AGE_MS = 10_000

const DISCARD: { bytes: number; ms: number; atOnce: number } = { bytes: 256 * 1024, ms: 100, atOnce: 16 }

/** A `fresh` connection is closed after one request. A `repairing` one also repairs the answer's headers. */
export type ConnectionKind = 'kept' | 'fresh' | 'repairing'

type Transport = Pick<typeof import('node:http') | typeof import('node:https'), 'Agent' | 'request'>

// An `import` would load TLS for everyone, and makes newer versions of Node load all of `fetch` with `node:http`.
const transportFor = (protocol: string): Transport =>
  protocol === 'https:' ? process.getBuiltinModule('node:https') : process.getBuiltinModule('node:http')

/** Keeps connections open between checks, up to a limit over all hosts. Node's own limit is for each host. */
export class ConnectionPool {
  readonly #clock: Clock
  readonly #maxIdle: number
  readonly #options: SocketOptions
  readonly #agents = new Map<string, Agent>()
  #renewAt = 0
  #open = 0
  #discarding = 0

  constructor(clock: Clock, maxIdle: number, options: SocketOptions) {
    this.#clock = clock
    this.#maxIdle = maxIdle
    this.#options = options
  }

  request(protocol: string, options: RequestOptions, kind: ConnectionKind): ClientRequest {
    const transport: Transport = transportFor(protocol)
    const agent: Agent =
      kind === 'kept' && this.#maxIdle > 0 ? this.#agentFor(protocol) : new transport.Agent(this.#options)
    if (kind === 'repairing') {
      const connect: Agent['createConnection'] = agent.createConnection.bind(agent)
      agent.createConnection = (where) => repairingSocket(connect(where) as Duplex)
    }
    options.agent = agent
    return transport.request(options)
  }

  /** Reads a short body to its end, so that the connection can be used again. Hangs up on a long or slow one. */
  discard(response: IncomingMessage): void {
    if (response.complete) return void response.resume()
    if (this.#maxIdle === 0 || this.#discarding === DISCARD.atOnce) return void response.destroy()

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

  #agentFor(protocol: string): Agent {
    const now: number = this.#clock.now()
    if (now >= this.#renewAt) {
      this.#renewAt = now + MAX_AGE_MS
      // Not `agent.destroy()`, which would also cut off the checks in flight.
      for (const { freeSockets } of this.#agents.values()) {
        for (const socket of Object.values(freeSockets).flat()) socket?.destroy()
      }
      this.#agents.clear()
    }
    return this.#agents.get(protocol) ?? this.#addAgent(protocol)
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
    agent.keepSocketAlive = (socket) =>
      this.#agents.get(protocol) === agent && this.#open <= this.#maxIdle && keepAlive(socket)
    this.#agents.set(protocol, agent)
    return agent
  }
}
