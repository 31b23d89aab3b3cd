import type { Resolver } from 'node:dns'
import { lookingUp, querying, resolving } from '../core/network-acts.ts'
import { nativeBinding, reject, type Rule } from './intercept.ts'

export function dnsRules(): Rule[] {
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
