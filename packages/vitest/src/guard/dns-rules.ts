import type { Resolver } from 'node:dns'
import { lookingUp, querying, resolving } from './network-effects.ts'
import { nativeBinding, reject, type Rule } from './intercept.ts'

export function dnsRules(): Rule[] {
  const dns: typeof import('node:dns') = process.getBuiltinModule('node:dns')
  const native: ReturnType<typeof nativeBinding> = nativeBinding('cares_wrap')
  const queries: string[] = Object.keys(dns).filter((name) => /^(resolve|reverse)/.test(name))
  const channel: object | undefined = native?.ChannelWrap?.prototype

  const publicRules = (module: typeof dns | typeof dns.promises, refuse?: Rule['refuse']): Rule[] => [
    { owner: module, methods: ['lookup'], effect: ([name]) => lookingUp(name), refuse },
    { owner: module, methods: ['lookupService'], effect: ([address]) => resolving(address), refuse },
    { owner: module, methods: queries, effect: ([name]) => querying(name, module.getServers()), refuse },
    {
      owner: module.Resolver.prototype,
      methods: queries,
      effect: ([name], resolver) => querying(name, ((resolver ?? module) as Resolver).getServers()),
      refuse,
    },
  ]
  return [
    ...publicRules(dns),
    ...publicRules(dns.promises, reject),
    { owner: native, methods: ['getaddrinfo', 'getnameinfo'], effect: ([, name]) => resolving(name) },
    {
      owner: channel,
      methods: Object.getOwnPropertyNames(channel ?? {}).filter((name) =>
        /^(query|getHostByAddr)/.test(name),
      ),
      effect: ([, name], self) => querying(name, nativeServers(self)),
    },
  ]
}

function nativeServers(channel: unknown): string[] {
  return (channel as { getServers: () => [string, number][] })
    .getServers()
    .map(([address, port]) => (port && port !== 53 ? `[${address}]:${port}` : address))
}
