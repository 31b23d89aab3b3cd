import { existsSync, readdirSync } from 'node:fs'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { type ClientRequest, request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { seedDataDir } from '@testlevels/service/database/testing'
import { Program } from '@testlevels/harness/program'
import { expect, onTestFinished, vi } from 'vitest'
import { filePart, FORM_HEADERS } from '../fakes/multipart.ts'

export const CLI: string = join(import.meta.dirname, '../../dist/cli.js')

export interface RunningService {
  program: Program
  origin: string
  dataDir: string
  /** Stops the service and removes its folder. Rejects unless it has stopped its Postgres and exited with 0. */
  stop: () => Promise<void>
}

/** Starts the built `upload-service serve` on a free port, in a new folder unless `env` has a DATA_DIR. */
export async function startService(env: NodeJS.ProcessEnv = {}): Promise<RunningService> {
  const dataDir: string = env.DATA_DIR ?? (await mkdtemp(join(tmpdir(), 'testlevels-')))
  // Copying an empty Postgres cluster is much faster than letting the service create one.
  if (!env.DATA_DIR && !env.DATABASE_URL) await seedDataDir(dataDir)
  const program = new Program([CLI, 'serve'], { env: { PORT: '0', DATA_DIR: dataDir, ...env } })
  const [, origin = ''] = await program.waitFor(/^listening on (\S+)\n/)

  async function stop(): Promise<void> {
    const { code, stderr } = await program.stop()
    const hasLeftPostgres: boolean = existsSync(join(dataDir, 'postgres.url'))
    await rm(dataDir, { recursive: true, force: true })
    if (code !== 0) throw new Error(`The service ended with exit code ${code}.\n${stderr}`)
    if (hasLeftPostgres) throw new Error('The service ended without stopping its embedded Postgres.')
  }
  return { program, origin, dataDir, stop }
}

export async function embeddedDatabaseUrl({ dataDir }: RunningService): Promise<string> {
  return (await readFile(join(dataDir, 'postgres.url'), 'utf8')).trim()
}

export function filesIn({ dataDir }: Pick<RunningService, 'dataDir'>, folder: string): string[] {
  const path: string = join(dataDir, folder)
  return existsSync(path) ? readdirSync(path) : []
}

/** Sends the first half of a file and no more. The client disconnects when the test ends. */
export async function startSlowUpload(
  service: Pick<RunningService, 'origin' | 'dataDir'>,
  token: string,
): Promise<ClientRequest> {
  const headers: Record<string, string> = { ...FORM_HEADERS, authorization: `Bearer ${token}` }
  const upload: ClientRequest = request(`${service.origin}/images`, { method: 'POST', headers })
  const temporaryFiles = (): string[] => filesIn(service, 'incoming')
  onTestFinished(async () => {
    upload.destroy()
    await vi.waitFor(() => expect(temporaryFiles()).toEqual([]), { timeout: 60_000 })
  })
  upload.on('error', () => {}).write(filePart('the first half'))
  await expect.poll(temporaryFiles).toHaveLength(1)
  return upload
}
