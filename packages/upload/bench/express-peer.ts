// The peer: an upload route as one would write it with Express, multer and sharp. It makes the same hash,
// thumbnail, flushes and row as the service. It checks no token, logs nothing and cleans up after no failure.
import { createHash, type Hash, randomUUID } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { type FileHandle, mkdir, open, writeFile } from 'node:fs/promises'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { dirname, join } from 'node:path'
import { openDatabase } from '@testlevels/service/database'
import express, { type Express } from 'express'
import multer from 'multer'
import sharp from 'sharp'
import { MIGRATIONS } from '../src/adapters/postgres/postgres-migrations.ts'
import { thumbnailOf } from './photo.ts'

const dataDir = String(process.env.DATA_DIR)
const [originals, thumbnails] = [join(dataDir, 'originals'), join(dataDir, 'thumbnails')]
const { pool, close } = await openDatabase({ dataDir, migrations: MIGRATIONS })
await Promise.all([mkdir(originals), mkdir(thumbnails)])
sharp.cache(false)

async function flush(path: string): Promise<void> {
  const file: FileHandle = await open(path)
  await file.sync().finally(() => file.close())
}

async function save(path: string, unwritten: Buffer | undefined): Promise<void> {
  if (unwritten) await writeFile(path, unwritten)
  await Promise.all([flush(path), flush(dirname(path))])
}

async function sha256Of(input: string | Buffer): Promise<string> {
  const hash: Hash = createHash('sha256')
  for await (const chunk of typeof input === 'string' ? createReadStream(input) : [input]) hash.update(chunk)
  return hash.digest('hex')
}

// multer gives either the path of a file or, with no folder, the whole file in memory.
const form = multer(process.argv[2] === 'disk' ? { dest: originals } : {}) satisfies multer.Multer

const app: Express = express().post('/images', form.single('file'), async (request, response) => {
  const { path, buffer, originalname: name, size: bytes } = request.file as Express.Multer.File
  const [id, input] = [randomUUID(), buffer ?? path]
  const [sha256, { format, autoOrient }, thumbnail] = await Promise.all([
    sha256Of(input),
    sharp(input).metadata(),
    thumbnailOf(input),
  ])
  await Promise.all([save(path ?? join(originals, id), buffer), save(join(thumbnails, id), thumbnail)])
  await pool.query(
    `INSERT INTO upload_images (id, owner, name, content_type, bytes, width, height, sha256, created_at)
     VALUES ($1, 'owner', $2, $3, $4, $5, $6, $7, now())`,
    [id, name, `image/${format}`, bytes, autoOrient.width, autoOrient.height, sha256],
  )
  response.status(201).json({ id, name, bytes, ...autoOrient, sha256 })
})

const server: Server = app.listen(0, '127.0.0.1', () => {
  console.log(`listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
process.once('SIGTERM', () => server.close(() => void close()))
