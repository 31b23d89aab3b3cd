import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './scratch-checkout.ts'

/** Installs in `folder`, at the first call, what a benchmark compares with. The workspace's own install stays small. */
export async function installPeers(folder: string, packages: string[]): Promise<void> {
  if (existsSync(join(folder, 'package-lock.json'))) return
  mkdirSync(folder, { recursive: true })
  await run(folder, ['npm', 'install', '--prefix=.', '--prefer-offline', '--ignore-scripts', ...packages])
}
