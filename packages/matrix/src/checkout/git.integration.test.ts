import { expect, test } from 'vitest'
import { folderWith } from '../../test/folders.ts'
import { setVariables } from '../../test/own-processes.ts'
import { tryGit, git } from './git.ts'

const shell = (command: string) => ['-c', `alias.sh=!${command}`, 'sh']

test('takes an answer of many megabytes', async () => {
  expect(git(await folderWith(), shell('head -c 5000000 /dev/zero'))).toHaveLength(5_000_000)
})

test('in a git hook, git is not told where the repository is, and takes no lock that it can do without', async () => {
  const folder = await folderWith()
  const places = ['DIR', 'WORK_TREE', 'INDEX_FILE', 'PREFIX', 'COMMON_DIR', 'OBJECT_DIRECTORY']
  setVariables(Object.fromEntries(places.map((name) => [`GIT_${name}`, '/of-the-hook'])))
  setVariables({ MY_GIT_DIR: 'kept', GIT_DIRTY: 'kept' })

  const variables = tryGit(folder, shell('env | grep -E "=(/of-the-hook|kept)$|^GIT_OPTIONAL" | sort'))

  expect(variables).toBe('GIT_DIRTY=kept\nGIT_OPTIONAL_LOCKS=0\nMY_GIT_DIR=kept')
})
