import { loadHandlers } from '../adapters/handlers-module.ts'
import { verifyDouble } from '../adapters/verify-double.ts'
import { DriftError } from '../core/drift-error.ts'
import { formatReport } from '../core/format-report.ts'
import type { Handlers } from '../core/handlers.ts'
import type { Flags } from './flags.ts'

/** Prints the report, and returns the exit code. */
export async function verifyCommand({ files, handlers: module, origin, strict }: Flags): Promise<number> {
  const handlers: Handlers = await loadHandlers(module)
  try {
    console.log(formatReport(await verifyDouble({ pacts: files, handlers, origin, strict })))
    return 0
  } catch (error) {
    if (!(error instanceof DriftError)) throw error
    console.log(formatReport(error.report, strict))
    return 1
  }
}
