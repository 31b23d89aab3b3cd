import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { describe, expect, onTestFinished, test } from 'vitest'
import { serveUsersStub } from '../test/users-stub.ts'
import type { Member, MemberOptions } from './member.ts'
import { runStack } from './run-stack.ts'

const UPLOAD = 'http://127.0.0.1:8080'

interface Changes {
  /** Runs while a service starts. If it throws, the service never listens. */
  whileStarting?: (name: string, ctrlC: () => void) => void
  /** The file in which the users service keeps its admin token, "admin". */
  adminTokenFile?: Buffer
}

/** Runs the stack on stubs of its programs, until it shows its link or ends. */
async function setup({ whileStarting, adminTokenFile = Buffer.from('admin') }: Changes = {}) {
  const [dataDir, { url: usersUrl }] = [await scratchFolder(), await serveUsersStub()]
  await mkdir(join(dataDir, 'users'))
  await writeFile(join(dataDir, 'users/admin-token'), adminTokenFile)
  const members: Record<string, MemberOptions & { end: (how: string) => void }> = {}
  const [stopped, stdout, stderr]: [string[], string[], string[]] = [[], [], []]
  const [stop, shown] = [new AbortController(), Promise.withResolvers<void>()]
  const ctrlC = () => stop.abort()
  onTestFinished(ctrlC)

  function startMember(name: string, options: MemberOptions): Member {
    const { promise: ended, resolve: end } = Promise.withResolvers<string>()
    members[name] = { ...options, end }
    return {
      ended,
      async url() {
        whileStarting?.(name, ctrlC)
        return name === 'users' ? usersUrl : UPLOAD
      },
      stop: () => nextTurn().then(() => void stopped.push(name)),
    }
  }
  function log(line: string) {
    stdout.push(line)
    shown.resolve()
  }

  const finished = runStack(
    { dataDir, port: 8080, env: { LANG: 'C' } },
    { startMember, output: { log, error: (line) => stderr.push(line) }, stop: stop.signal },
  )
  await Promise.race([shown.promise, finished.catch(() => {})])
  return { dataDir, usersUrl, members, stopped, stdout, stderr, ctrlC, finished }
}

const binOf = (name: string) => expect.stringMatching(`/${name}/dist/cli.js$`)

describe('the start', () => {
  test('runs users on a free port, in a folder of its own', async () => {
    const { members, dataDir } = await setup()

    expect(members.users!.args).toEqual([binOf('users'), 'serve'])
    expect(members.users!.env).toEqual({ LANG: 'C', PORT: '0', DATA_DIR: join(dataDir, 'users') })
  })

  test('runs upload on the given port, in a folder of its own, with the address of users', async () => {
    const { members, dataDir, usersUrl } = await setup()

    expect(members.upload!.args).toEqual([binOf('upload'), 'serve'])
    expect(members.upload!.env).toEqual({
      LANG: 'C',
      PORT: '8080',
      DATA_DIR: join(dataDir, 'upload'),
      USERS_URL: usersUrl,
    })
  })

  test('has the poller ask both whether they are ready, every 2 s', async () => {
    const { members, usersUrl } = await setup()

    expect(members.poller).toMatchObject({
      args: [binOf('poller'), 'watch', `${usersUrl}/readyz`, `${UPLOAD}/readyz`, '--interval', '2s'],
      env: { LANG: 'C' },
    })
  })

  test('shows the link with the token in DATA_DIR/starter-token, and how to add a person', async () => {
    const { stdout, dataDir, usersUrl } = await setup()

    const token = await readFile(join(dataDir, 'starter-token'), 'utf8')
    expect(stdout).toEqual([
      expect.stringContaining(`Open ${UPLOAD}/#token=${token}\n`),
      expect.stringContaining('To add a person'),
      expect.stringContaining(`add-user --url ${usersUrl}`),
      expect.stringContaining(`The users service is on ${usersUrl}, and your data is in ${dataDir}.`),
    ])
  })

  test.each([
    ['CRLF', Buffer.from('admin\r\n')],
    ['UTF-16', Buffer.from('\ufeffadmin\r\n', 'utf16le')],
  ])('reads an admin token that an editor saved with %s, as the service does', async (_, adminTokenFile) => {
    const { stdout } = await setup({ adminTokenFile })

    expect(stdout.join()).toContain('#token=usr_')
  })
})

test("the services' lines go to stderr, and the poller's to stdout", async () => {
  const { members, stdout, stderr } = await setup()

  for (const member of Object.values(members)) member.onLine('hello')

  expect(stderr).toEqual(['[users] hello', '[upload] hello'])
  expect(stdout.at(-1)).toBe('[poller] hello')
})

describe('the end', () => {
  test('on Ctrl-C stops each program before the one that it needs', async () => {
    const { ctrlC, finished, stopped } = await setup()

    ctrlC()
    await finished

    expect(stopped).toEqual(['poller', 'upload', 'users'])
  })

  test.each(['users', 'upload', 'poller'])('of %s stops the others, and is a failure', async (name) => {
    const { members, finished, stopped } = await setup()

    members[name]!.end(`${name} ended with exit code 0`)

    await expect(finished).rejects.toThrow(`${name} ended with exit code 0, so the rest was stopped`)
    expect(stopped).toEqual(['poller', 'upload', 'users'])
  })

  test('of a service that is starting stops what has started, and is a failure', async () => {
    const { finished, stopped } = await setup({
      whileStarting(name) {
        if (name === 'upload') throw new Error('upload ended with exit code 1')
      },
    })

    await expect(finished).rejects.toThrow('upload ended with exit code 1')
    expect(stopped).toEqual(['upload', 'users'])
  })

  test('on Ctrl-C during the start is no failure, and nothing more is started', async () => {
    const { finished, members, stopped } = await setup({ whileStarting: (_name, ctrlC) => ctrlC() })

    await finished

    expect(Object.keys(members)).toEqual(['users'])
    expect(stopped).toEqual(['users'])
  })
})
