import type { Readable } from 'node:stream'
import { asError, readAtMost, UsageError } from '@testlevels/runtime'
import { parseTargetsFile } from '../core/targets/targets-file.ts'

const MAX_MIB = 16

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission denied',
}

/** Reads the targets in a file, or with `-` on standard input. */
export async function readTargetsFile(path: string, host: { stdin: Readable } = process): Promise<string[]> {
  // The URL is not repeated: it may hold a password.
  if (path.includes('://')) throw new UsageError('--file takes the path of a file, not a URL')
  try {
    const file: Readable =
      path === '-' ? host.stdin : process.getBuiltinModule('node:fs').createReadStream(path)
    const bytes: Buffer | undefined = await readAtMost(file, MAX_MIB * 2 ** 20)
    if (!bytes) throw new Error(`a targets file has at most ${MAX_MIB} MiB`)
    return parseTargetsFile(bytes)
  } catch (cause) {
    const reason: string = REASONS[String((cause as NodeJS.ErrnoException).code)] ?? asError(cause).message
    throw new UsageError(`${path}: ${reason}`, { cause })
  }
}
