import { randomBytes, randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { chmod, link, mkdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { UsageError, decodeText } from '@testlevels/runtime'

const VALID_SECRET = /^[!-~]{1,1024}$/
const RULE = 'one word of at most 1024 ASCII characters'

/** The secret in a variable's value, or undefined when that is unset or blank. Call it before starting anything. */
export function readSecret(variable: string, value: string | undefined): string | undefined {
  const secret: string | undefined = value?.trim() || undefined
  if (secret === undefined || VALID_SECRET.test(secret)) return secret
  throw new UsageError(`${variable} must be ${RULE}, to fit in an Authorization header`)
}

/**
 * The secret kept in `file`. The first call generates it, saves it with mode 0600 and shows it, on stderr,
 * as `<variable>=<secret>`. Later calls only say where it is.
 */
export async function keepSecret(
  variable: string,
  file: string,
  print: (line: string) => void = console.error,
): Promise<string> {
  const refuse = (cause: Error): never => {
    throw new Error(
      `Cannot keep a secret in ${file} (${cause.message}). Set ${variable}, or another DATA_DIR.`,
      { cause },
    )
  }
  const isNew: boolean =
    !existsSync(file) && (await writeIfMissing(file, randomBytes(32).toString('base64url')).catch(refuse))
  const secret: string = await readSaved(file).catch(refuse)
  if (!VALID_SECRET.test(secret)) {
    throw new Error(`${file} must hold ${RULE}. Delete it to get a new secret, or set ${variable}.`)
  }
  // An editor that saves by replacing the file gives it the default mode.
  if ((await stat(file)).mode & 0o077) await chmod(file, 0o600)
  print(
    isNew
      ? `Generated a secret, shown this once and kept in ${file}:\n${variable}=${secret}`
      : `${variable} is in ${file}`,
  )
  return secret
}

/** The secret that `keepSecret` has saved in `file`, if it has. This never generates one. */
export async function findSecret(variable: string, file: string): Promise<string | undefined> {
  return existsSync(file) ? readSecret(`${variable}, in ${file},`, await readSaved(file)) : undefined
}

/** Bytes that are no text become U+FFFD, which no valid secret holds. */
async function readSaved(file: string): Promise<string> {
  return decodeText(await readFile(file)).trim()
}

/**
 * Writes a draft and links it into place, so that a crash leaves no half-written file. Unlike a rename, a link
 * fails if the file exists, so two replicas that start at once end up with the same secret.
 */
async function writeIfMissing(file: string, text: string): Promise<boolean> {
  const draft = `${file}.${randomUUID()}`
  await mkdir(dirname(file), { recursive: true, mode: 0o700 })
  try {
    await writeFile(draft, text, { mode: 0o600, flush: true })
    await link(draft, file)
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false
    throw error
  } finally {
    await rm(draft, { force: true })
  }
}
