import { checkMilliseconds, systemClock, type TimeLimit, withTimeout } from '@testlevels/runtime'
import { DiskFileWriter } from './adapters/disk-file-writer.ts'
import { MemoryFileWriter } from './adapters/memory-file-writer.ts'
import { providersGetter, type ProvidersOptions } from './adapters/providers-getter.ts'
import type { FileWriter } from './core/file-writer.ts'
import type { IPGetter } from './core/ip-getter.ts'
import { privateAddressWarning } from './core/private-address.ts'
import { repeat } from './core/repeat.ts'
import { type ChangeHandler, type Report, type Update, updateFile } from './core/update-file.ts'

export { UsageError } from '@testlevels/runtime'
export type { Clock } from '@testlevels/runtime'
export { HttpIPGetter, type HttpIPGetterOptions } from './adapters/http-ip-getter.ts'
export type { Family } from './core/address.ts'
export { FileError, type FileWriter } from './core/file-writer.ts'
export { type IPGetter, ProviderError } from './core/ip-getter.ts'
export { NoAddressError, type Outcome } from './core/no-address-error.ts'
export { type Change, type ChangeHandler, ChangeHandlerError, type Report } from './core/update-file.ts'
export { createIpifyServer, type IpifyServerOptions } from './http/ipify-server.ts'

// Node fires a longer timer at once.
const MAX_TIMER_MS = 2 ** 31 - 1

export interface GetOptions extends ProvidersOptions {
  /** The limit for the whole job, or for each check of a watch. By default 5000. */
  timeoutMs?: number
  signal?: AbortSignal
}

export interface SaveOptions extends GetOptions {
  /** Called after each check that found an address, new or not, before `onChange`. */
  onReport?: (report: Report) => void
  /** Called for a new address, once it is in the file, and again at each check until it succeeds. */
  onChange?: ChangeHandler
  /** Called when a private address replaces a public one. The message names the provider. */
  onWarning?: (message: string) => void
  /** Replaces the providers. */
  getter?: IPGetter
  /** Replaces the disk. */
  writer?: FileWriter
}

export interface WatchOptions extends SaveOptions {
  /** The time from the start of one check to the start of the next. */
  intervalMs: number
  /** Called for each check that fails. The watch tries again after 2 s, 4 s and so on, up to the interval. */
  onError: (error: Error) => void
  /** Called for a check that works after so many have failed in a row. */
  onRecover?: (failures: number) => void
  /** The file to keep current. Without one, the last address is kept in memory. */
  file?: string
}

/**
 * Gets this machine's public address. Rejects with a `NoAddressError` that has a reason for each provider.
 *
 * @example
 * await getPublicIP({ family: 4, agree: 2 }) // '203.0.113.7'
 */
export async function getPublicIP(options: GetOptions = {}): Promise<string> {
  const getter: IPGetter = providersGetter(options)
  return withTimeout(timeLimitFrom(options), (signal) => getter.getIP(signal))
}

/**
 * Gets the address and writes it to `file`, unless the file has it already. If no address is found, the
 * file keeps its last one.
 *
 * @example
 * const { ip, changed } = await saveIP('ip.txt')
 */
export async function saveIP(file: string, options: SaveOptions = {}): Promise<Report> {
  return createCheck(file, options)()
}

/**
 * Checks the address now and then every interval, and resolves once `signal` has stopped it.
 *
 * @example
 * await watchIP({ intervalMs: 300_000, onChange: ({ ip }) => updateDns(ip), onError: console.error, signal })
 */
export async function watchIP(options: WatchOptions): Promise<void> {
  const { file, onError, onRecover, signal, clock = systemClock } = options
  const intervalMs: number = checkMilliseconds('intervalMs', options.intervalMs, MAX_TIMER_MS)
  await repeat({ clock, intervalMs, onError, onRecover, signal }, createCheck(file, options))
}

/** Returns a function that runs one check. It remembers each provider's Retry-After from one call to the next. */
function createCheck(file: string | undefined, options: SaveOptions): () => Promise<Report> {
  let providers: string[] = []
  const getter: IPGetter = options.getter ?? providersGetter(options, (names) => (providers = names))
  const { writer = new DiskFileWriter(), onChange } = options
  const onReport = (report: Report): void => {
    const warning: string | undefined = privateAddressWarning(report, providers)
    if (warning) options.onWarning?.(warning)
    options.onReport?.(report)
  }
  const limit: TimeLimit = timeLimitFrom(options)
  const place: Pick<Update, 'file' | 'writer'> =
    file === undefined ? { file: 'ip', writer: new MemoryFileWriter() } : { file, writer }
  return () => withTimeout(limit, (signal) => updateFile({ ...place, getter, onReport, onChange }, signal))
}

function timeLimitFrom({ timeoutMs = 5000, clock = systemClock, signal }: GetOptions): TimeLimit {
  return { clock, timeoutMs: checkMilliseconds('timeoutMs', timeoutMs, MAX_TIMER_MS), signal }
}
