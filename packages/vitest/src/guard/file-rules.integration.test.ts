import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import v8 from 'node:v8'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { attempt, withoutBindings } from '../../test/attempt.ts'
import { fileRules } from './file-rules.ts'
import { withoutWarnings } from './intercept.ts'

const sqlite = withoutWarnings(() => process.getBuiltinModule('node:sqlite'))
// As code has them that loads before the guard.
const early = { ...fs }

async function setup() {
  const folder = await scratchFolder()
  const [old, fresh] = [`${folder}/old`, `${folder}/fresh`]
  fs.writeFileSync(old, '')
  function open(path: string, flags: string) {
    const descriptor = fs.openSync(path, flags)
    onTestFinished(() => fs.closeSync(descriptor))
    return descriptor
  }
  return { folder, old, fresh, open, descriptor: open(old, 'r+') }
}

const refused = (path: string) => ({ effects: [`write: write to ${path}`], outcome: 'refused' })

/** Only /proc tells the path of an open file. */
const nameOf = (descriptor: number, path: string) =>
  fs.existsSync('/proc/self') ? path : `file descriptor ${descriptor}`

const BY_PATH =
  'writeFile appendFile truncate mkdir mkdtemp rm rmdir unlink chmod chown lchown utimes lutimes'

test.each(BY_PATH.split(' '))('refuses %s in each of its forms', async (name) => {
  const { fresh } = await setup()

  expect(await attempt(fileRules(), () => fs[name](fresh))).toEqual(refused(fresh))
  expect(await attempt(fileRules(), () => fs[`${name}Sync`](fresh))).toEqual(refused(fresh))
  expect(await attempt(fileRules(), () => fs.promises[name](fresh))).toEqual({
    ...refused(fresh),
    outcome: 'rejected',
  })
})

test.each(['write', 'writev', 'ftruncate', 'fchmod', 'fchown', 'futimes'])(
  'refuses %s, and names the file',
  async (name) => {
    const { old, descriptor } = await setup()

    expect(await attempt(fileRules(), () => fs[name](descriptor))).toEqual(refused(nameOf(descriptor, old)))
  },
)

test.each(['copyFile', 'cp', 'link', 'symlink'])('refuses %s, and names its target', async (name) => {
  const { old, fresh } = await setup()

  expect(await attempt(fileRules(), () => fs[`${name}Sync`](old, fresh))).toEqual(refused(fresh))
  expect(await attempt(fileRules(), () => fs.promises[name](old, fresh))).toMatchObject({
    outcome: 'rejected',
  })
})

test('refuses rename, and names both paths', async () => {
  const { old, fresh } = await setup()

  const { effects } = await attempt(fileRules(), () => fs.renameSync(old, fresh))

  expect(effects).toEqual([`write: rename ${old} to ${fresh}`])
})

const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC } = fs.constants

test.each(['w', 'a', 'r+', O_WRONLY, O_RDWR, O_CREAT, O_TRUNC])(
  'refuses to open a file with %j',
  async (flags) => {
    const { old } = await setup()

    expect(await attempt(withoutBindings(fileRules), () => fs.openSync(old, flags))).toEqual(refused(old))
  },
)

test.each([
  ['createWriteStream', ({ old }) => fs.createWriteStream(old)],
  ['WriteStream', ({ old }) => new fs.WriteStream(old)],
  ['a read that may create', ({ old }) => fs.readFileSync(old, { encoding: 'utf8', flag: 'a+' })],
  ['a report', ({ old }) => process.report.writeReport(old)],
  ['a heap snapshot', ({ old }) => v8.writeHeapSnapshot(old)],
  ['SQLite', ({ old }) => new sqlite.DatabaseSync(old)],
  ['writeFileSync, taken early', ({ old }) => early.writeFileSync(old, 'text')],
])('refuses %s', async (_, code) => {
  const files = await setup()

  expect(await attempt(fileRules(), () => code(files))).toEqual(refused(files.old))
})

test.each([
  ['a stream', (descriptor) => fs.createWriteStream('', { fd: descriptor, autoClose: false })],
  ['writeSync of text, taken early', (descriptor) => early.writeSync(descriptor, 'text')],
  ['writeSync of bytes, taken early', (descriptor) => early.writeSync(descriptor, Buffer.from('text'))],
  ['writevSync, taken early', (descriptor) => early.writevSync(descriptor, [Buffer.from('text')])],
])('refuses a write to a descriptor by %s', async (_, code) => {
  const { old, descriptor } = await setup()

  expect(await attempt(fileRules(), () => code(descriptor))).toEqual(refused(nameOf(descriptor, old)))
})

test('refuses a write through a FileHandle that is already open', async () => {
  const { old } = await setup()
  const handle = await fs.promises.open(old, 'r+')
  onTestFinished(() => handle.close())

  const { effects } = await attempt(fileRules(), () => fs.promises.writeFile(handle, 'text'))

  expect(effects).toEqual([`write: write to ${nameOf(handle.fd, old)}`])
})

test('refuses a stream before it is made, and not when it opens its file', async () => {
  const { fresh } = await setup()
  const rules = fileRules().filter(({ methods }) => methods.includes('WriteStream'))

  expect(await attempt(rules, () => fs.createWriteStream(fresh))).toEqual(refused(fresh))
})

// The rule is asked, for the call would write in the working directory if the rule were broken.
test.each([
  ['writeReport', [new Error('why')], 'a report file'],
  ['writeHeapSnapshot', [], 'a heap snapshot file'],
])('refuses %s without a path', (method, args, file) => {
  const rule = fileRules().find(({ methods }) => methods.includes(method))

  expect(rule!.effect(args, undefined)).toEqual({ needs: 'write', description: `write to ${file}` })
})

test('refuses SQLite in a file that is only named like its memory', async () => {
  const path = `${(await setup()).folder}/:memory:`

  expect(await attempt(fileRules(), () => new sqlite.DatabaseSync(path))).toEqual(refused(path))
})

test('refuses a backup of SQLite', async () => {
  const { fresh } = await setup()

  const result = await attempt(fileRules(), () => sqlite.backup(new sqlite.DatabaseSync(':memory:'), fresh))

  expect(result).toEqual({ ...refused(fresh), outcome: 'rejected' })
})

test('names a descriptor by its number where the system tells no path', async () => {
  expect(await attempt(fileRules(), () => fs.writeSync(987_654, ''))).toEqual(
    refused('file descriptor 987654'),
  )
})

test.each([
  ['reading', ({ old }) => fs.readFileSync(old, 'utf8')],
  ['opening to read', ({ old }) => fs.closeSync(fs.openSync(old, 'r'))],
  ['standard output', () => fs.writeSync(1, '')],
  ['standard error', () => fs.writeSync(2, '')],
  ['/dev/null', () => fs.writeFileSync('/dev/null', 'text')],
  ['a descriptor of /dev/null', ({ open }) => fs.writeSync(open('/dev/null', 'w'), 'text')],
  ['SQLite in memory', () => new sqlite.DatabaseSync(':memory:').close()],
  ['SQLite in memory, as a URI', () => new sqlite.DatabaseSync('file::memory:').close()],
  [
    'SQLite in memory, by its mode',
    ({ fresh }) => new sqlite.DatabaseSync(`file:${fresh}?mode=memory`).close(),
  ],
  ['SQLite with no path', () => new sqlite.DatabaseSync('').close()],
  ['SQLite that only reads', ({ old }) => new sqlite.DatabaseSync(old, { readOnly: true }).close()],
])('lets through %s', async (_, code) => {
  const files = await setup()

  expect(await attempt(fileRules(), () => void code(files))).toEqual({ effects: [], outcome: undefined })
})

// The rule is asked, and nothing is opened: in a pipe, the system refuses to open these.
test.each(['/dev/stdout', '/dev/stderr'])('lets through %s', (path) => {
  const rule = fileRules().find(({ methods }) => methods.includes('appendFileSync'))

  expect(rule!.effect([path], fs)).toBeUndefined()
})

test('tells the descriptors of /dev/null, stdout and stderr from a file’s, with no /proc to ask', async () => {
  const { folder, open, descriptor } = await setup()
  const [stdout, stderr] = [open(`${folder}/stdout`, 'w'), open(`${folder}/stderr`, 'w')]
  const script = `
    fs.readlinkSync = () => { throw new Error('ENOENT') }
    import('${new URL('file-rules.ts', import.meta.url).href}').then(({ fileRules }) => {
      const { effect } = fileRules().find(({ methods }) => methods.includes('writeSync'))
      for (const descriptor of [3, 4, 5, 6]) console.log(effect([descriptor])?.description ?? 'let through')
    })`

  spawnSync(process.execPath, ['-e', script], {
    stdio: ['ignore', stdout, stderr, open('/dev/null', 'w'), stdout, stderr, descriptor],
  })

  expect(fs.readFileSync(`${folder}/stdout`, 'utf8').trim().split('\n')).toEqual([
    'let through',
    'let through',
    'let through',
    'write to file descriptor 6',
  ])
})

test('with permission, the call goes through', async () => {
  const { fresh } = await setup()

  await attempt(
    fileRules(),
    () => fs.writeFileSync(fresh, 'text'),
    () => false,
  )

  expect(fs.readFileSync(fresh, 'utf8')).toBe('text')
})
