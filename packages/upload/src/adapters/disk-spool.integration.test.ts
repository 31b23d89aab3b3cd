import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { symlink, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { spoolSuite } from '../testing/spool-suite.ts'
import { DiskSpool } from './disk-spool.ts'

const id = randomUUID()
const chunks = () => Readable.from([Buffer.from('a photo')])

spoolSuite(async () => new DiskSpool(join(await scratchFolder(), 'not-made-yet')))

test('ages a file from its last write', async () => {
  const spool = new DiskSpool(await scratchFolder())
  const { path } = await spool.receive(id, 'writer-1', chunks())
  const twoHoursAgo = new Date(Date.now() - 7_200_000)
  await utimes(path, twoHoursAgo, twoHoursAgo)

  expect((await spool.entries()).map(({ ageMs }) => Math.round(ageMs / 3_600_000))).toEqual([2])
})

test('does not list files that it did not write', async () => {
  const folder = await scratchFolder()
  for (const name of ['notes.txt', 'film.mp4.part', `${id}.jpg`]) await writeFile(join(folder, name), '')

  expect(await new DiskSpool(folder).entries()).toEqual([])
})

test('reports a full disk as an outage', async ({ skip }) => {
  skip(!existsSync('/dev/full'), 'this system has no /dev/full, the device that is always full')
  const folder = await scratchFolder()
  await symlink('/dev/full', join(folder, `${id}.writer-1.part`))

  await expect(new DiskSpool(folder).receive(id, 'writer-1', chunks())).rejects.toMatchObject({
    name: 'UnavailableError',
    message: 'The disk is full.',
  })
})
