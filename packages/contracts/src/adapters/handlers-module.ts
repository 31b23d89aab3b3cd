import { dirname, resolve } from 'node:path'
import { UsageError } from '@testlevels/cli'
import { abortable, systemClock, withTimeout } from '@testlevels/clock'
import { createJiti } from 'jiti'
import { asHandlers, type Handlers } from '../core/handlers.ts'
import { pathAliases } from './path-aliases.ts'

const LOAD_LIMIT_MS = 60_000

type Exports = { default?: Exports; handlers?: unknown } | null | undefined

/** Loads a JavaScript or TypeScript module, ESM or CommonJS, and returns the handlers that it exports. */
export async function loadHandlers(file: string): Promise<Handlers> {
  const exported: Exports = await withTimeout({ clock: systemClock, timeoutMs: LOAD_LIMIT_MS }, (signal) =>
    abortable(importFile(resolve(file)), signal),
  ).catch((cause: unknown) => {
    const [reason] = (cause instanceof Error ? cause.message : String(cause)).split('\nRequire stack:')
    throw new UsageError(`Cannot load ${file}: ${reason}`, { cause })
  })
  // CommonJS puts the exports one level down, or is the value itself. `handlers` is msw's own convention.
  const found: unknown = [
    exported?.default,
    exported?.default?.default,
    exported,
    exported?.handlers,
    exported?.default?.handlers,
  ].find((value) => Array.isArray(value) || typeof value === 'function')
  if (typeof found === 'function') return found as Handlers
  if (!found || asHandlers(`The export of ${file}`, found).length === 0) {
    throw new UsageError(
      `${file} exports no handlers. Its default export must be an array of msw handlers, or a function that returns one.`,
    )
  }
  return found as Handlers
}

async function importFile(path: string): Promise<Exports> {
  const jiti: ReturnType<typeof createJiti> = createJiti(path, {
    tsconfigPaths: true,
    alias: pathAliases(dirname(path)),
    jsx: true,
    interopDefault: false,
    fsCache: false,
  })
  if (!jiti.esmResolve(path, { try: true })) throw new Error('there is no such file')
  return jiti.import(path)
}
