import { expect, test } from 'vitest'
import { folderWith, repositoryWith } from '../../test/folders.ts'
import { setVariables } from '../../test/own-processes.ts'
import { tryGit, git, gitList } from './git.ts'

const shell = (command: string) => ['-c', `alias.sh=!${command}`, 'sh']

test('runs git in the folder, and gives its answer without the last line end', async () => {
  const folder = await repositoryWith({ 'a b': '', 'ü\n': '' })

  expect(gitList(folder, ['ls-files', '-z'])).toEqual(['a b', 'ü\n'])
  expect(tryGit(folder, ['stripspace'], 'a \nb \n')).toBe('a\nb')
})

test('takes an answer of many megabytes', async () => {
  expect(git(await folderWith(), shell('head -c 5000000 /dev/zero'))).toHaveLength(5_000_000)
})

test("a failure has git's own words, and `tryGit` gives `undefined` for it", async () => {
  const folder = await folderWith()

  expect(() => git(folder, shell('echo bad >&2; false'))).toThrow(/^bad$/)
  expect(() => git(folder, ['config', 'no.such'])).toThrow('git config failed')
  expect(tryGit(folder, ['config', 'no.such'])).toBeUndefined()
})

test('a git that is not installed is an error even for `tryGit`', async () => {
  const folder = await folderWith()
  setVariables({ PATH: folder })

  expect(() => tryGit(folder, ['status'])).toThrow('git was not found. Install it')
})

test('in a git hook, git is not told where the repository is, and takes no lock that it can do without', async () => {
  const folder = await folderWith()
  const places = ['DIR', 'WORK_TREE', 'INDEX_FILE', 'PREFIX', 'COMMON_DIR', 'OBJECT_DIRECTORY']
  setVariables(Object.fromEntries(places.map((name) => [`GIT_${name}`, '/of-the-hook'])))
  setVariables({ MY_GIT_DIR: 'kept', GIT_DIRTY: 'kept' })

  const variables = tryGit(folder, shell('env | grep -E "=(/of-the-hook|kept)$|^GIT_OPTIONAL" | sort'))

  expect(variables).toBe('GIT_DIRTY=kept\nGIT_OPTIONAL_LOCKS=0\nMY_GIT_DIR=kept')
})
