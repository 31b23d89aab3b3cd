import { readFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import { ApiClient } from './program/api-client.ts'
import { ownApi } from './fakes/fake-api.ts'
import { skipWithoutNginx, startNginx } from './services/nginx.ts'

skipWithoutNginx()

test("takes a file over nginx's default limit through the README's block, and says where it is", async () => {
  const { app } = await ownApi({ maxBytes: 2_000_000 })
  const readme = await readFile(new URL('../README.md', import.meta.url), 'utf8')
  const block = /```nginx\n(.*?)```/s.exec(readme)![1]!
  const upstream = await app.listen({ host: '127.0.0.1', port: 0 })
  const proxy = await startNginx(block.replace('http://127.0.0.1:3000', upstream))

  const location = await new ApiClient(`${proxy}/photos`, 'good-token').addImage(Buffer.alloc(2_000_000))

  const found = await new ApiClient(proxy, 'good-token').call(location)
  expect(await found.json()).toMatchObject({ bytes: 2_000_000 })
})
