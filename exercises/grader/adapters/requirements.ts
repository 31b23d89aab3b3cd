import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { findChromium, NO_CHROMIUM } from '@testlevels/harness/chromium'
import { buildIfStale } from '@testlevels/presets/build'
import type { Exercise } from '../core/exercise.ts'

const PACKAGES: string = join(import.meta.dirname, '../../../packages')

/** Checks that the machine can run an exercise, and builds the tools that it needs. */
export function prepare({ id, level }: Exercise, progress: (line: string) => void): void {
  if (level === 'browser' && !findChromium()) {
    throw new UsageError(
      `${id} needs Chromium or Chrome, and ${NO_CHROMIUM}.\nInstall one, on Debian with: sudo apt install chromium`,
    )
  }
  for (const tool of ['matrix', level === 'integration' ? 'postgres' : 'vitest']) {
    if (!existsSync(join(PACKAGES, tool, 'dist'))) progress(`Building @testlevels/${tool}, once`)
    buildIfStale(tool)
  }
}
