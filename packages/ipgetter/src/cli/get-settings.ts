import { parseDuration, parseInteger, UsageError, withoutSecrets } from '@testlevels/runtime'
import type { Family } from '../core/address.ts'
import { MAX_PROVIDERS } from '../core/provider-url.ts'

/** The flags as they were typed. */
export interface GetFlags {
  ipv4?: true
  ipv6?: true
  provider?: string[]
  timeout: string
  agree: string
  json?: true
  watch?: string
  onChange?: string
}

export interface GetSettings {
  command: 'get'
  file: string | undefined
  family: Family | undefined
  providers: string[] | undefined
  timeoutMs: number
  agree: number
  json: boolean
  intervalMs: number | undefined
  onChange: string | undefined
}

const STDOUT: ReadonlySet<string | undefined> = new Set(['-', '/dev/stdout'])

/** Checks the flags of the main command, alone and against each other. */
export function readGetSettings(argument: string | undefined, flags: GetFlags): GetSettings {
  const { ipv4, ipv6, watch, onChange } = flags
  const file: string | undefined = STDOUT.has(argument) ? undefined : argument

  if (file === '') throw new UsageError('the name of the file is empty')
  if (file?.includes('://')) {
    throw new UsageError(`"${withoutSecrets(file)}" is not a file; put --provider before each URL`)
  }
  if (ipv4 && ipv6) throw new UsageError('give -4 or -6, not both')
  if (onChange?.trim() === '') throw new UsageError('the command of --on-change is empty')
  if (onChange !== undefined && file === undefined && watch === undefined) {
    throw new UsageError('--on-change needs a file or --watch, to know what the address was before')
  }

  return {
    command: 'get',
    file,
    family: (ipv4 && 4) ?? (ipv6 && 6),
    providers: flags.provider,
    timeoutMs: parseDuration('--timeout', flags.timeout),
    agree: parseInteger('--agree', flags.agree, 1, MAX_PROVIDERS),
    json: flags.json ?? false,
    intervalMs: watch === undefined ? undefined : parseDuration('--watch', watch),
    onChange,
  }
}
