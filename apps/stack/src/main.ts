import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { runMain, stopSignal } from '@testlevels/cli'
import { addUserHint } from './add-user-hint.ts'
import { Member } from './member.ts'
import { pollerOutput, serviceOutput } from './output.ts'
import { readSettings, type Settings } from './settings.ts'
import { starterToken } from './starter-token.ts'

/** Starts the programs, each after the one that it needs, and adds each to `running`. */
async function start({ dataDir, port, env }: Settings, running: Member[], stop: AbortSignal): Promise<void> {
  const serve = (name: 'users' | 'upload', more: NodeJS.ProcessEnv): Promise<string> => {
    stop.throwIfAborted()
    const service = new Member(name, {
      args: ['serve'],
      env: { ...env, DATA_DIR: join(dataDir, name), ...more },
      onLine: serviceOutput(name, console.error),
    })
    running.push(service)
    return service.url()
  }

  const usersUrl: string = await serve('users', { PORT: '0' })
  const adminToken: string = (await readFile(join(dataDir, 'users/admin-token'), 'utf8')).trim()
  const token: string = await starterToken({ url: usersUrl, adminToken }, join(dataDir, 'starter-token'))
  const uploadUrl: string = await serve('upload', { PORT: String(port), USERS_URL: usersUrl })

  const watch = ['watch', `${usersUrl}/readyz`, `${uploadUrl}/readyz`, '--interval', '2s']
  running.push(new Member('poller', { args: watch, env, onLine: pollerOutput(console.log) }))
  console.log(`\n  Open ${uploadUrl}/#token=${token}\n`)
  console.log(`  To add a person, run this, and put the token that it prints in their link:\n`)
  console.log(`    ${addUserHint(usersUrl, dataDir)}\n`)
  console.log(
    `  The users service is on ${usersUrl}, and your data is in ${dataDir}. Ctrl-C stops everything.\n`,
  )
}

await runMain('stack', async () => {
  const stop: AbortSignal = stopSignal()
  const stopped: Promise<undefined> = once(stop, 'abort').then(() => undefined)
  const running: Member[] = []
  try {
    await start(readSettings(process.env), running, stop)
    const how: string | undefined = await Promise.race([stopped, ...running.map((member) => member.ended)])
    if (how) throw new Error(`${how}, so the rest was stopped`)
    return 0
  } catch (error) {
    // Ctrl-C reaches the programs too, so their ending is then no failure.
    if (stop.aborted) return 0
    throw error
  } finally {
    for (const member of running.toReversed()) await member.stop()
  }
})
