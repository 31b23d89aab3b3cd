import { findChromium, LOOPBACK_ONLY, NO_CHROMIUM } from '@testlevels/harness/chromium'
import { type Browser, chromium } from 'playwright-core'

export { findChromium, NO_CHROMIUM }

/** Starts the Chromium that is on PATH. It can reach nothing but 127.0.0.1. */
export function launchChromium(): Promise<Browser> {
  const executablePath: string | undefined = findChromium()
  if (!executablePath) throw new Error(`The browser tests cannot run: ${NO_CHROMIUM}`)
  return chromium.launch({ executablePath, args: LOOPBACK_ONLY })
}
