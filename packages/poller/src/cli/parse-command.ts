import { parseDuration, parseInteger, UsageError } from '@testlevels/runtime'
import type { WaitOptions, WatchOptions } from '../index.ts'
import { type Flags, readFlags } from './flags.ts'

export interface PollCommand {
  name: 'watch' | 'wait'
  urls: string[]
  files: string[]
  json: boolean
  options: WatchOptions & WaitOptions
}

export type Command = PollCommand | { name: 'help' } | { name: 'version' }

const COMMAND_OF_FLAG = [
  ['count', 'watch'],
  ['json', 'watch'],
  ['deadline', 'wait'],
  ['down', 'wait'],
] as const

export function parseCommand(args: string[]): Command {
  const { values, positionals } = readFlags(args)
  const [name, ...urls] = positionals
  if (values.help || name === 'help') return { name: 'help' }
  if (values.version) return { name: 'version' }
  // The word is not repeated: it is most often a URL, which may hold a password.
  if (name !== 'watch' && name !== 'wait') {
    throw new UsageError('start with watch or wait, as in: poller wait localhost:3000\nSee poller --help')
  }
  for (const [flag, owner] of COMMAND_OF_FLAG) {
    if (flag in values && name !== owner)
      throw new UsageError(`--${flag} goes with ${owner}, not with ${name}`)
  }
  return { name, urls, files: values.file ?? [], json: values.json ?? false, options: optionsFrom(values) }
}

function optionsFrom(values: Flags['values']): PollCommand['options'] {
  const duration = (flag: 'interval' | 'timeout' | 'deadline'): number | undefined =>
    values[flag] === undefined ? undefined : parseDuration(`--${flag}`, values[flag])
  const [contains, another] = values.contains ?? []
  // Keeping only the last, as for other flags, would pass a body that lacks the first.
  if (another !== undefined) throw new UsageError('--contains can be given only once')

  return {
    intervalMs: duration('interval'),
    timeoutMs: duration('timeout'),
    deadlineMs: duration('deadline'),
    count: values.count === undefined ? undefined : parseInteger('--count', values.count, 1, 1_000_000_000),
    down: values.down,
    method: values.method,
    headers: values.header && headersFrom(values.header),
    status: values.status?.join(','),
    contains,
    follow: !values['no-follow'],
    insecure: values.insecure,
  }
}

function headersFrom(lines: string[]): Record<string, string> {
  const headers = new Map<string, string>()
  for (const line of lines) {
    const colon: number = line.indexOf(':')
    if (colon === -1)
      throw new UsageError("--header takes a name, a colon and a value, as in 'Accept: text/html'")
    const name: string = line.slice(0, colon).trim().toLowerCase()
    const value: string = line.slice(colon + 1).trim()
    const separator: string = name === 'cookie' ? '; ' : ', '
    headers.set(name, headers.has(name) ? headers.get(name) + separator + value : value)
  }
  return Object.fromEntries(headers)
}
