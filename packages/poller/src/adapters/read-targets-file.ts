import type { Readable } from 'node:stream'
import { UsageError } from '@testlevels/cli'
import { messageOf } from '../core/check.ts'
import { parseTargetsFile } from '../core/targets-file.ts'

const MAX_MIB = 16

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission denied',
}

/** Reads the targets in a file, or with `-` on standard input. A stream, because a pipe has no size to ask for. */
export async function readTargetsFile(path: string): Promise<string[]> {
  // The URL is not repeated: it may hold a password.
  if (path.includes('://')) throw new UsageError('--file takes the path of a file, not a URL')
  try {
    const file: Readable =
      path === '-' ? process.stdin : process.getBuiltinModule('node:fs').createReadStream(path)
    const chunks: Buffer[] = []
    let bytes = 0
    for await (const chunk of file) {
      bytes += chunk.length
      if (bytes > MAX_MIB * 2 ** 20) throw new Error(`a targets file has at most ${MAX_MIB} MiB`)
      chunks.push(chunk)
    }
    return parseTargetsFile(Buffer.concat(chunks))
  } catch (cause) {
    const reason: string = REASONS[String((cause as NodeJS.ErrnoException).code)] ?? messageOf(cause)
    throw new UsageError(`${path}: ${reason}`, { cause })
  }
}
