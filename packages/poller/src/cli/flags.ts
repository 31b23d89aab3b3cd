import type { ParseArgsOptionsConfig } from 'node:util'
import { UsageError } from '@testlevels/runtime'

export const FLAGS = {
  file: { type: 'string', multiple: true },
  interval: { type: 'string' },
  timeout: { type: 'string' },
  json: { type: 'boolean' },
  method: { type: 'string' },
  header: { type: 'string', multiple: true },
  status: { type: 'string', multiple: true },
  contains: { type: 'string', multiple: true },
  'no-follow': { type: 'boolean' },
  insecure: { type: 'boolean' },
  count: { type: 'string' },
  deadline: { type: 'string' },
  down: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const satisfies ParseArgsOptionsConfig

type Config = { args: string[]; options: typeof FLAGS; allowPositionals: true }
export type Flags = ReturnType<typeof import('node:util').parseArgs<Config>>

/** Splits the arguments into flags and words. `util.parseArgs`, because `wait` is judged by how fast it starts. */
export function readFlags(args: string[]): Flags {
  try {
    return process.getBuiltinModule('node:util').parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (cause) {
    // Node goes on to explain how to pass a word that starts with a dash, which no URL does.
    const reason: string = (cause as Error).message.replace(/\. To specify a positional.*/s, '')
    throw new UsageError(`${reason}\nSee poller --help`, { cause })
  }
}
