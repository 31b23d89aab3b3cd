import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { addUserCommand } from './add-user-command.ts'

const USERS = 'http://127.0.0.1:4000'

/** The words that a real shell makes of the command. It runs none of them. */
const wordsOf = (command: string) =>
  execFileSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' })
    .trimEnd()
    .split('\n')

test.each(['/data', '/my data', "/Ada's data", '/$HOME/data'])(
  'a shell reads the command as it is meant, with the data in %s',
  (dataDir) => {
    const [node, script, ...args] = wordsOf(addUserCommand(USERS, dataDir))

    expect(node).toBe('node')
    expect(script).toMatch(/\/users\/dist\/cli\.js$/)
    expect(args.join('|')).toBe(
      `add-user|--url|${USERS}|--data-dir|${dataDir}/users|--name|Ada Lovelace|--email|ada@example.com`,
    )
  },
)
