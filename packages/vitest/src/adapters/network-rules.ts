import type { Socket as UdpSocket } from 'node:dgram'
import type { Resolver } from 'node:dns'
import type { Socket } from 'node:net'
import type { Act } from '../core/act.ts'
import {
  connecting,
  listening,
  lookingUp,
  querying,
  resolving,
  sendingDatagram,
} from '../core/network-acts.ts'
import { nativeBinding, reject, type Rule } from './intercept.ts'

export function networkRules(): Rule[] {
  return [...streamRules(), ...datagramRules(), ...nameRules()]
}

/** Every TCP, TLS and Unix socket client comes through `net.Socket`: http, http2, fetch and WebSocket too. */
function streamRules(): Rule[] {
  const { Server, Socket } = process.getBuiltinModule('node:net')
  const connections = new WeakMap<object, Act>()
  return [
    { owner: Server.prototype, methods: ['listen'], act: listening },
    {
      owner: Socket.prototype,
      methods: ['connect'],
      act(args, socket): Act {
        const act: Act = connecting(args)
        connections.set(socket as Socket, act)
        return act
      },
      refuse: failSocket,
    },
    // A client keeps a connection open for later requests, so a test can use one that it did not make.
    {
      owner: Socket.prototype,
      methods: ['write'],
      act: (_, socket) => ((socket as Socket).remoteFamily ? connections.get(socket as Socket) : undefined),
      refuse: (error, socket) => !(socket as Socket).destroy(error),
    },
  ]
}

/** Fails as a refused connection does, which every client is ready for. */
function failSocket(error: Error, self: unknown): Socket {
  const socket = self as Socket
  // While it is connecting, a socket holds back what is written to it.
  Reflect.set(socket, 'connecting', true)
  // The guard reports the error itself, so a socket that nobody listens to need not crash the worker.
  socket.on('error', () => {})
  void Promise.resolve().then(() => socket.destroy(error))
  return socket
}

function datagramRules(): Rule[] {
  const owner: object = process.getBuiltinModule('node:dgram').Socket.prototype
  return [
    { owner, methods: ['bind'], act: listening },
    { owner, methods: ['connect'], act: sendingDatagram },
    { owner, methods: ['send'], act: (args, socket) => sendingDatagram(peerOf(socket) ?? args.slice(1)) },
  ]
}

function peerOf(socket: unknown): unknown[] | undefined {
  try {
    const { port, address } = (socket as UdpSocket).remoteAddress()
    return [port, address]
  } catch {
    // It is not connected.
    return undefined
  }
}

function nameRules(): Rule[] {
  const dns: typeof import('node:dns') = process.getBuiltinModule('node:dns')
  const native: ReturnType<typeof nativeBinding> = nativeBinding('cares_wrap')
  const queries: string[] = Object.keys(dns).filter((name) => /^(resolve|reverse)/.test(name))
  const channel: object | undefined = native?.ChannelWrap?.prototype

  const publicRules = (module: typeof dns | typeof dns.promises, refuse?: Rule['refuse']): Rule[] => [
    { owner: module, methods: ['lookup'], act: ([name]) => lookingUp(name), refuse },
    { owner: module, methods: ['lookupService'], act: ([address]) => resolving(address), refuse },
    { owner: module, methods: queries, act: ([name]) => querying(name, module.getServers()), refuse },
    {
      owner: module.Resolver.prototype,
      methods: queries,
      act: ([name], resolver) => querying(name, ((resolver ?? module) as Resolver).getServers()),
      refuse,
    },
  ]
  return [
    ...publicRules(dns),
    ...publicRules(dns.promises, reject),
    { owner: native, methods: ['getaddrinfo', 'getnameinfo'], act: ([, name]) => resolving(name) },
    {
      owner: channel,
      methods: Object.getOwnPropertyNames(channel ?? {}).filter((name) =>
        /^(query|getHostByAddr)/.test(name),
      ),
      act: ([, name], self) => querying(name, nativeServers(self)),
    },
  ]
}

function nativeServers(channel: unknown): string[] {
  return (channel as { getServers: () => [string, number][] })
    .getServers()
    .map(([address, port]) => (port && port !== 53 ? `[${address}]:${port}` : address))
}
