import { AsyncLocalStorage } from 'node:async_hooks'
import { Agent, type ClientRequest } from 'node:http'
import { Socket } from 'node:net'
import { URL } from 'node:url'
import type { Offline } from './double.ts'

type Method = (...args: never[]) => unknown

// This state is module-level, because `fetch` and the sockets are global. The wrappers stay in place, since a handler can leave a
// timer behind, and they do nothing to code that no handler started.
const scope = new AsyncLocalStorage<(target: string) => void>()
const wrappers = new WeakSet<Method>()

function refuse(target: string): Error {
  scope.getStore()?.(target)
  return new Error(`A handler may not reach ${target} while it is being verified`)
}

function guard(owner: object, name: string, instead: Method): void {
  const original: Method = Reflect.get(owner, name)
  if (wrappers.has(original)) return
  const wrapper: Method = new Proxy(original, {
    apply: (method, self, args) => Reflect.apply(scope.getStore() ? instead : method, self, args),
  })
  wrappers.add(wrapper)
  Reflect.set(owner, name, wrapper)
}

/** Cuts `work`, and all that it starts, off from the network. Other code in the process keeps its access. */
export const offline: Offline = (work, onAttempt) => {
  guard(Socket.prototype, 'connect', () => {
    throw refuse('a socket')
  })
  // These two can reuse a connection that is open already.
  guard(globalThis, 'fetch', async (input: Request | URL | string) => {
    throw refuse(URL.parse(input instanceof Request ? input.url : String(input))?.host ?? 'a relative URL')
  })
  guard(Agent.prototype, 'addRequest', (request: ClientRequest) => {
    throw refuse(request.host)
  })
  return scope.run(onAttempt, work)
}
