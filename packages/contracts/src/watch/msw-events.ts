/** What `setupServer` returns, in msw 2 and 3. Only its shape is named, so that this package needs no copy of msw. */
export interface MswServer {
  events: {
    on(name: never, listener: never): unknown
    removeListener(name: never, listener: never): unknown
  }
  listHandlers(): readonly unknown[]
}

type Listener = (event: { requestId: string; request: Request; response?: Response }) => void

/** Listens to a server's events until the returned function is called. */
export function listenTo(server: MswServer, listeners: Record<string, Listener>): () => void {
  const { events } = server
  let isStopped = false
  function renew(): void {
    for (const [name, listener] of Object.entries(listeners) as [never, never][]) {
      events.removeListener(name, listener)
      if (!isStopped) events.on(name, listener)
    }
  }

  // Many projects drop all listeners after each test, by one call or the other. Every later test would pass unseen.
  after(events, 'removeAllListeners', renew)
  after(server, 'listen', renew)
  renew()
  return () => {
    isStopped = true
    renew()
  }
}

function after(owner: object, name: string, action: () => void): void {
  const method: (...args: unknown[]) => unknown = Reflect.get(owner, name)
  Reflect.set(owner, name, (...args: unknown[]): unknown => {
    const result: unknown = method.apply(owner, args)
    action()
    return result
  })
}
