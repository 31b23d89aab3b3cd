import childProcess from 'node:child_process'
import dgram from 'node:dgram'
import dns from 'node:dns'
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import net from 'node:net'

type Method = (this: unknown, ...args: unknown[]) => unknown

interface Rule {
  act: string
  owners: object[]
  methods: string[]
  when?: (args: unknown[]) => boolean
}

const withSync = (names: string): string[] => names.split(' ').flatMap((name) => [name, `${name}Sync`])

const WRITE_BITS = fs.constants.O_WRONLY | fs.constants.O_RDWR | fs.constants.O_CREAT

function opensForWriting([, flags]: unknown[]): boolean {
  if (typeof flags === 'number') return (flags & WRITE_BITS) !== 0
  return typeof flags === 'string' && /[wa+]/.test(flags)
}

const RULES: Rule[] = [
  { act: 'open a socket', owners: [net.Socket.prototype], methods: ['connect'] },
  { act: 'open a socket', owners: [net.Server.prototype], methods: ['listen'] },
  { act: 'open a socket', owners: [dgram.Socket.prototype], methods: ['bind', 'connect', 'send'] },
  {
    act: 'open a socket',
    owners: [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype],
    methods: Object.keys(dns).filter((name) => /^(lookup|resolve|reverse)/.test(name)),
  },
  { act: 'start a process', owners: [childProcess], methods: withSync('spawn exec execFile fork') },
  {
    act: 'write a file',
    owners: [fs, fs.promises],
    methods: withSync(
      'writeFile appendFile createWriteStream copyFile cp mkdir mkdtemp rename rm rmdir unlink truncate link symlink chmod chown utimes',
    ),
  },
  { act: 'write a file', owners: [fs, fs.promises], methods: withSync('open'), when: opensForWriting },
]

/**
 * Makes Node's ways to reach the outside throw, and tells `onViolation` first, because the code under test
 * may catch the error. Returns the function that undoes it. Native add-ons go round it.
 */
export function forbidSideEffects(onViolation: (error: Error) => void): () => void {
  const undo: (() => void)[] = []

  for (const { act, owners, methods, when } of RULES) {
    for (const owner of owners as Record<string, Method | undefined>[]) {
      for (const name of methods) {
        const original: Method | undefined = owner[name]
        if (!original) continue
        owner[name] = function (...args: unknown[]): unknown {
          if (when && !when(args)) return original.apply(this, args)
          const error = new Error(
            `A unit test may not ${act} (${name}). Inject a fake, or make this an .integration.test.ts.`,
          )
          onViolation(error)
          throw error
        }
        undo.push(() => (owner[name] = original))
      }
    }
  }
  // Without this, `import { writeFile } from 'node:fs'` would keep the original.
  syncBuiltinESMExports()

  return () => {
    for (const step of undo) step()
    syncBuiltinESMExports()
  }
}
