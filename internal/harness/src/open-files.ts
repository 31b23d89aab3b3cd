import { type BigIntStats, fstatSync, statSync } from 'node:fs'

/** The system hands out the lowest free descriptor, so a test has none above this. */
const DESCRIPTORS = 1024

const identity = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`

/** Those of `paths` that this process has open. It tries each descriptor, because only Linux gives their paths. */
export function openAmong(paths: string[]): string[] {
  const open = new Set<string>()
  for (let descriptor = 0; descriptor < DESCRIPTORS; descriptor++) {
    try {
      open.add(identity(fstatSync(descriptor, { bigint: true })))
    } catch {
      // It is not in use.
    }
  }
  return paths.filter((path) => open.has(identity(statSync(path, { bigint: true }))))
}
