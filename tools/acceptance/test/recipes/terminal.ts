import { existsSync, globSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import type { Program } from '@testlevels/harness/program'
import { startProgram } from '@testlevels/harness/run-program'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { onTestFinished } from 'vitest'

/** Debian's programs. They are of an older major version than the embedded server. */
export const OLD_BIN: string | undefined = globSync('/usr/lib/postgresql/1[5-7]/bin')[0]
const IS_ROOT = process.getuid?.() === 0

export interface Service {
  /** Sends a request, with the admin's token unless another is given. */
  send: <Answer>(method: string, path: string, body?: object, token?: string) => Promise<Answer>
  stop: () => Promise<unknown>
}

export interface Terminal {
  folder: string
  /** Returns the output, or throws if a command fails. */
  type: (commands: string) => Promise<string>
  /** As the owner of the files, for Postgres refuses to run as root. */
  typeAsOwner: (commands: string) => Promise<string>
  serve: (commands?: string, dataDir?: string) => Promise<Service>
  /** Starts Debian's Postgres on a new cluster, which holds its password as ours do. */
  startOldServer: (cluster: string) => Promise<{ url: string; stop: () => Promise<void> }>
}

/** A terminal in an empty folder, with `users-service` installed and `DATA_DIR=data`. */
export async function terminal(): Promise<Terminal> {
  const folder: string = await scratchFolder()
  mkdirSync(join(folder, 'bin'))
  symlinkSync(join(ROOT, 'packages/users/dist/cli.js'), join(folder, 'bin/users-service'))
  const PATH: string = [join(folder, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter)
  const options = { command: 'bash', cwd: folder, env: { PATH, OLD_BIN, DATA_DIR: 'data', PORT: '0' } }
  const start = (commands: string): Program => startProgram(['-e', '-o', 'pipefail', '-c', commands], options)

  const type: Terminal['type'] = async (commands) => {
    const { code, stdout, stderr } = await start(commands).exited
    if (code !== 0) throw new Error(`$ ${commands}\n${stdout}${stderr}`)
    return stdout
  }

  const typeAsOwner: Terminal['typeAsOwner'] = (commands) =>
    type(IS_ROOT ? `chown -R postgres .; runuser -u postgres -- bash -e <<'END'\n${commands}\nEND` : commands)

  const serve: Terminal['serve'] = async (commands = 'users-service serve', dataDir = 'data') => {
    const program: Program = start(commands.replace('users-service', 'exec users-service'))
    const [, origin] = await program.waitFor(/^listening on (\S+)\n/m)
    const admin: string = readFileSync(join(folder, dataDir, 'admin-token'), 'utf8').trim()
    return {
      async send<Answer>(method: string, path: string, body = {}, token = admin) {
        const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' }
        const json: string | null = method === 'POST' ? JSON.stringify(body) : null
        return (await (await fetch(origin + path, { method, headers, body: json })).json()) as Answer
      },
      stop: () => program.stop(),
    }
  }

  const startOldServer: Terminal['startOldServer'] = async (cluster) => {
    await typeAsOwner(`mkdir -p ${cluster}; echo secret > password
      "$OLD_BIN/initdb" -D ${cluster} -U postgres -A scram-sha-256 --pwfile password -E UTF8 --locale C --no-sync
      mv password ${cluster}
      "$OLD_BIN/pg_ctl" start -D ${cluster} -l old.log -o '-h 127.0.0.1 -p 5498 -k ""'`)
    const stop = async (): Promise<void> => {
      if (existsSync(join(folder, cluster, 'postmaster.pid')))
        await typeAsOwner(`"$OLD_BIN/pg_ctl" stop -D ${cluster}`)
    }
    onTestFinished(stop)
    return { url: 'postgres://postgres:secret@127.0.0.1:5498/postgres', stop }
  }

  return { folder, type, typeAsOwner, serve, startOldServer }
}
