import { readFileSync, statSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { abortable, decodeText, systemClock, TimeoutError, withTimeout } from '@testlevels/runtime'
import { convertPathToPattern, globSync } from 'tinyglobby'
import type { ServerOptions } from '../options.ts'
import { hashOf } from './hash.ts'
import { MigrationError, migrationFailed } from './migration-error.ts'
import { upMigrations, upSection } from './migration-order.ts'
import type { Migrations } from './migrations.ts'
import { runCommand } from './run-command.ts'
import { runSqlFiles, type SqlFile } from './run-sql-files.ts'

const TIME_LIMIT_MS = 10 * 60_000

type Run = (url: string, signal: AbortSignal) => Promise<unknown>

/** Reads the migrations that `options` name. `scope` tells apart two functions that have the same text. */
export function readMigrations(options: ServerOptions, root: string, scope = ''): Migrations {
  const { migrations, migrate, inputs = [] } = options
  if (!migrate) {
    const folder: string | undefined = migrations && pathOf(migrations, root)
    const files: SqlFile[] = folder ? readFolder(folder, root) : []
    const run: Run = (url, signal) => runSqlFiles(files, url, signal)
    return {
      project: hashOf(folder ?? ''),
      version: hashOf(...files.map(({ sql }) => sql)),
      run: withTimeLimit(run),
    }
  }

  const files: string[] = [inputs].flat().flatMap((input) => filesOf(input, root))
  const contents: (string | Buffer)[] = files.flatMap((file) => [file, readFileSync(file)])
  return {
    project: hashOf(root, String(migrate), String(inputs), typeof migrate === 'string' ? '' : scope),
    version: files.length > 0 ? hashOf(...contents) : undefined,
    run: withTimeLimit((url, signal) =>
      typeof migrate === 'string' ? runCommand(migrate, { url, root, signal }) : runFunction(migrate, url),
    ),
  }
}

/** The globs of the files that `readMigrations` reads. */
export function migrationGlobs({ migrations, inputs = [] }: ServerOptions, root: string): string[] {
  return (migrations ? [pathOf(migrations, root)] : [inputs].flat()).map((input) => globOf(input, root))
}

function pathOf(folder: string | URL, root: string): string {
  return resolve(root, folder instanceof URL ? fileURLToPath(folder) : folder)
}

function globOf(input: string, root: string): string {
  const path: string = resolve(root, input)
  const found: ReturnType<typeof statSync> = statSync(path, { throwIfNoEntry: false })
  if (found) return `${convertPathToPattern(path)}${found.isDirectory() ? '/**' : ''}`
  return resolve(convertPathToPattern(root), input)
}

function filesOf(input: string, root: string): string[] {
  const files: string[] = globSync(globOf(input, root), { cwd: root, absolute: true }).sort()
  if (files.length === 0) throw new MigrationError(`"inputs" names ${input}, which is no file in ${root}`)
  return files
}

function readFolder(folder: string, root: string): SqlFile[] {
  const paths: string[] = upMigrations(
    globSync(['*.sql', '*/*.sql'], { cwd: folder, caseSensitiveMatch: false }),
  )
  if (paths.length === 0) {
    throw new MigrationError(
      `There are no SQL migrations in ${folder}. Check the path. For migrations that are code, use "migrate".`,
    )
  }
  return paths.map((path) => readSqlFile(resolve(folder, path), root))
}

function readSqlFile(path: string, root: string): SqlFile {
  const [name, bytes] = [relative(root, path), readFileSync(path)]
  try {
    return { name, sql: upSection(decodeText(bytes, { fatal: true }).replaceAll(/\r\n?/g, '\n')) }
  } catch (cause) {
    throw new MigrationError(`Migration ${name} is neither UTF-8 nor UTF-16. Save it as UTF-8.`, { cause })
  }
}

async function runFunction(migrate: (url: string) => unknown, url: string): Promise<void> {
  try {
    await migrate(url)
  } catch (error) {
    // Drizzle and others wrap Postgres's own message.
    const messages: unknown[] = error instanceof Error ? [error.message, error.cause] : [error]
    throw migrationFailed('The migrate function', messages.filter(Boolean).map(String).join('\n'), error)
  }
}

function withTimeLimit(run: Run): Migrations['run'] {
  return async (url) => {
    await withTimeout({ clock: systemClock, timeoutMs: TIME_LIMIT_MS }, (signal) =>
      abortable(run(url, signal), signal),
    ).catch((error) => {
      throw error instanceof TimeoutError ? migrationFailed('Migrating', error.message, error) : error
    })
  }
}
