import { asError } from '@testlevels/runtime'
import { type Family, familyOf, parseAddress } from './address.ts'
import type { FileWriter } from './file-writer.ts'
import { type IPGetter, ProviderError } from './ip-getter.ts'

export interface Change {
  ip: string
  /** The address before, or `null` if none was known. */
  previous: string | null
}

/** What one check found. */
export interface Report extends Change {
  family: Family
  changed: boolean
}

/** Acts on a new address. It must give up when `signal` aborts. If it rejects, the next check calls it again. */
export type ChangeHandler = (change: Change, signal: AbortSignal) => void | Promise<void>

/** The file has the new address, but the change handler failed. Its error is the `cause`. */
export class ChangeHandlerError extends Error {
  override name = 'ChangeHandlerError'
}

export interface Update {
  getter: IPGetter
  writer: FileWriter
  file: string
  /** Called once the file is current, before `onChange`. */
  onReport?: (report: Report) => void
  onChange?: ChangeHandler
}

/**
 * Gets the address and, if it is new, writes it to the file and calls `onChange`.
 *
 * Until `onChange` has succeeded, `<file>.pending` holds the address before. Without that file, a handler
 * that failed or a process that died would leave a current file, and nobody would hear of the change.
 */
export async function updateFile(update: Update, signal: AbortSignal): Promise<Report> {
  const { getter, writer, file, onReport, onChange } = update
  const pendingFile = `${file}.pending`

  const previous: string | null = addressIn(await writer.read(file))
  const ip: string | null = addressIn(await getter.getIP(signal))
  if (ip === null) throw new ProviderError('the getter gave something that is not an address')
  const report: Report = { ip, family: familyOf(ip), previous, changed: ip !== previous }

  const change: Change | undefined = onChange && unhandledChange(report, await writer.read(pendingFile))
  if (change) await writer.write(pendingFile, change.previous ?? '')
  if (report.changed) await writer.write(file, ip)
  onReport?.(report)

  if (onChange && change) {
    await handle(onChange, change, signal)
    await writer.remove(pendingFile)
  }
  return report
}

function addressIn(text: string | undefined): string | null {
  return text === undefined ? null : (parseAddress(text) ?? null)
}

function unhandledChange({ ip, previous, changed }: Report, pending: string | undefined): Change | undefined {
  if (pending !== undefined && addressIn(pending) !== ip) return { ip, previous: addressIn(pending) }
  // Also when the address is back at the pending one: the handler that failed may have done half its work.
  return changed ? { ip, previous } : undefined
}

async function handle(onChange: ChangeHandler, change: Change, signal: AbortSignal): Promise<void> {
  try {
    await onChange(change, signal)
  } catch (cause) {
    throw new ChangeHandlerError(
      `the change to ${change.ip} was not handled, so the next check tries again: ${asError(cause).message}`,
      { cause },
    )
  }
}
