import { join } from 'node:path'
import { binPath } from './child.ts'

const quoted = (word: string): string =>
  /^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`

/** The shell command that adds a person to this stack, and prints their token. */
export function addUserCommand(usersUrl: string, dataDir: string): string {
  const service: string[] = ['--url', usersUrl, '--data-dir', join(dataDir, 'users')]
  const person = ['--name', 'Ada Lovelace', '--email', 'ada@example.com']
  return ['node', binPath('users'), 'add-user', ...service, ...person].map(quoted).join(' ')
}
