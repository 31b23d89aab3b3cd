import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'

const NAMES: readonly string[] = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe']

export const NO_CHROMIUM = `none of these is on PATH: ${NAMES.join(', ')}`

export function findChromium(): string | undefined {
  const folders: string[] = process.env.PATH?.split(delimiter) ?? []
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** Starts the Chromium that is on PATH. It can reach nothing but 127.0.0.1. */
export function launchChromium(): Promise<Browser> {
  const executablePath: string | undefined = findChromium()
  if (!executablePath) throw new Error(`The browser tests cannot run: ${NO_CHROMIUM}`)
  return chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  })
}
