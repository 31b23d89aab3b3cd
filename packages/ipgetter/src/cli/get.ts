import { MemoryFileWriter } from '../adapters/memory-file-writer.ts'
import { shellCommand } from '../adapters/shell-command.ts'
import { saveIP, type SaveOptions, watchIP } from '../index.ts'
import type { Context } from './context.ts'
import type { GetSettings } from './get-settings.ts'
import { reporter } from './reporter.ts'

/** Runs the main command: one check, or a watch until `signal` stops it. */
export async function get(
  settings: GetSettings,
  { env, output, signal, clock, resolve }: Context,
): Promise<void> {
  const { file, family, providers, agree, timeoutMs, intervalMs } = settings
  const { onReport, onWarning, onError, onRecover } = reporter(settings, output)
  const options: SaveOptions = {
    family,
    providers,
    agree,
    timeoutMs,
    signal,
    clock,
    resolve,
    onReport,
    onWarning,
    onChange: settings.onChange === undefined ? undefined : shellCommand(settings.onChange, env, clock),
  }

  if (intervalMs !== undefined) return watchIP({ ...options, file, intervalMs, onError, onRecover })
  try {
    await (file === undefined
      ? saveIP('ip', { ...options, writer: new MemoryFileWriter() })
      : saveIP(file, options))
  } catch (cause) {
    throw signal.aborted ? new Error('stopped before the job was done', { cause }) : cause
  }
}
