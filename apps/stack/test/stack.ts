import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Program } from '@testlevels/harness/program'

export interface Stack {
  program: Program
  link: string
  uploadUrl: string
  usersUrl: string
  token: string
  adminToken: string
}

export const MAIN: string = join(import.meta.dirname, '../src/main.ts')

/** What `npm start` runs, on a free port. The caller stops it. */
export async function startStack(dataDir: string, env: NodeJS.ProcessEnv = {}): Promise<Stack> {
  const program = new Program([MAIN], { env: { DATA_DIR: dataDir, PORT: '0', ...env } })
  try {
    const [link, uploadUrl = '', token = ''] = await program.waitFor(
      /(http:\/\/127\.0\.0\.1:\d+)\/#token=(\S+)(?=\n)/,
    )
    const [, usersUrl = ''] = await program.waitFor(/users service is on (\S+),/)
    const adminToken: string = await readFile(join(dataDir, 'users/admin-token'), 'utf8')
    return { program, link, uploadUrl, usersUrl, token, adminToken: adminToken.trim() }
  } catch (error) {
    await program.stop()
    throw error
  }
}

export function request(url: string, token: string, method = 'GET', body?: object): Promise<Response> {
  const headers = new Headers({ authorization: `Bearer ${token}` })
  if (body === undefined || body instanceof FormData) return fetch(url, { method, headers, body })
  headers.set('content-type', 'application/json')
  return fetch(url, { method, headers, body: JSON.stringify(body) })
}

/** A GIF of one red pixel. */
export const IMAGE: Buffer<ArrayBuffer> = Buffer.from(
  '474946383961' + '01000100800000' + 'ff0000000000' + '2c000000000100010000' + '0202440100' + '3b',
  'hex',
)

/** Uploads the image, and returns the path at which it now stands. */
export async function uploadImage({ uploadUrl }: Stack, token: string): Promise<string> {
  const form = new FormData()
  form.set('file', new File([IMAGE], 'red.gif'))
  const response: Response = await request(`${uploadUrl}/images`, token, 'POST', form)
  if (response.status !== 201) throw new Error(`The upload got ${response.status}: ${await response.text()}`)
  return `/images/${((await response.json()) as { id: string }).id}`
}
