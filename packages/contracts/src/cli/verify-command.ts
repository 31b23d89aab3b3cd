import type { Handlers } from '../handlers/handlers.ts'
import { defineStorage } from '../loader/browser-globals.ts'
import { loadHandlers } from '../loader/handlers-module.ts'
import { NothingCheckedError } from '../report/conclude.ts'
import { DriftError } from '../report/drift-error.ts'
import { formatReport } from '../report/format-report.ts'
import type { Report } from '../report/report.ts'
import { verifyDouble } from '../verify-double.ts'
import type { Flags } from './flags.ts'
import { parseOriginFlags } from './origin-flags.ts'

/** Prints the report, and returns the exit code. */
export async function verifyCommand(flags: Flags, write: (text: string) => void): Promise<number> {
  const { files, strict, exact, json, skipState: skipStates } = flags
  const options = { pacts: files, strict, exact, skipStates, ...parseOriginFlags(flags.origin ?? []) }
  const print = (report: Report): void =>
    write(`${json ? JSON.stringify(report, null, 2) : formatReport(report, strict)}\n`)

  defineStorage()
  const handlers: Handlers = await loadHandlers(flags.handlers, { mode: flags.mode, origin: options.origin })
  try {
    print(await verifyDouble({ ...options, handlers }))
    return 0
  } catch (error) {
    if (error instanceof DriftError || error instanceof NothingCheckedError) print(error.report)
    if (error instanceof DriftError) return 1
    throw error
  }
}
