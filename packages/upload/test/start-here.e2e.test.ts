// An end-to-end test starts the real program, with its disk and its Postgres, and calls it as a client does.
// One set-up succeeds, and each later test breaks one step. That proves that the parts clean up together.
// It cannot choose the moment of a failure, such as the middle of a commit: that takes a unit test with fakes.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { beforeAll, beforeEach, expect, test, vi } from 'vitest'

const CLI = join(createRequire(import.meta.url).resolve('@testlevels/upload/package.json'), '../dist/cli.js')
const GIF = Buffer.from('R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=', 'base64')
const headers = { authorization: 'Bearer secret' }
let dataDir: string
let url: string
vi.setConfig({ hookTimeout: 120_000, testTimeout: 120_000 })

beforeAll(async () => {
  dataDir = mkdtempSync(join(tmpdir(), 'upload-'))
  const env = { PATH: process.env.PATH, PORT: '0', DATA_DIR: dataDir, UPLOAD_TOKEN: 'secret' }
  const service = spawn(process.execPath, [CLI, 'serve'], { env })
  url = String(await once(service.stdout, 'data')).replace(/listening on (\S+)\n/, '$1/images')
  return async () => {
    if (service.kill()) await once(service, 'close')
    rmSync(dataDir, { recursive: true })
  }
})
beforeEach(() => rmSync(join(dataDir, 'files'), { recursive: true, force: true }))

function upload(content: BlobPart, name = 'red.gif') {
  const body = new FormData()
  body.set('file', new File([content], name))
  return fetch(url, { method: 'POST', headers, body })
}
const listImages = async () => (await (await fetch(url, { headers })).json()).items
const filesIn = (folder: string) => readdirSync(join(dataDir, folder))

test('stores the image and lists it', async () => {
  expect((await upload(GIF)).status).toBe(201)
  expect(await listImages()).toMatchObject([{ name: 'red.gif', width: 1, height: 1 }])
  expect(filesIn('files/originals')).toHaveLength(1)
})

test('removes the received file when it cannot be decoded', async () => {
  expect((await upload('not an image')).status).toBe(415)
  expect(filesIn('incoming')).toEqual([])
})

test('removes the original when the thumbnail cannot be stored', async () => {
  mkdirSync(join(dataDir, 'files'))
  writeFileSync(join(dataDir, 'files/thumbnails'), 'a file where the service needs a folder')

  expect((await upload(GIF)).status).toBe(503)
  expect(filesIn('files/originals')).toEqual([])
})

test('removes the record and the files when the audit entry cannot be saved', async () => {
  const database = new pg.Client(readFileSync(join(dataDir, 'postgres.url'), 'utf8').trim())
  await database.connect()
  await database.query("ALTER TABLE upload_audit ADD CHECK (name <> 'bad.gif')").finally(() => database.end())

  expect((await upload(GIF, 'bad.gif')).status).toBe(500)
  expect(await listImages()).not.toContainEqual(expect.objectContaining({ name: 'bad.gif' }))
  expect(filesIn('files/originals')).toEqual([])
})
