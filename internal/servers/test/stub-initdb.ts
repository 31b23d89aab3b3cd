import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'

/** A `bin` folder whose initdb is this shell script. It starts in the cluster's folder, as the real one does. */
export async function stubInitdb(script = 'echo 18 > PG_VERSION'): Promise<string> {
  const bin: string = await scratchFolder()
  // Root runs it as another account.
  chmodSync(bin, 0o755)
  writeFileSync(join(bin, 'initdb'), `#!/bin/sh\n${script}`, { mode: 0o755 })
  return bin
}
