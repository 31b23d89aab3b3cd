import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES: readonly string[] = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe']

export const NO_CHROMIUM = `none of these is on PATH: ${NAMES.join(', ')}`

/** With these, Chromium can reach nothing but 127.0.0.1. */
export const LOOPBACK_ONLY = [
  '--disable-background-networking',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]

export function findChromium(): string | undefined {
  const folders: string[] = process.env.PATH?.split(delimiter) ?? []
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}
