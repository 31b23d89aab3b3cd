import { expect, test } from 'vitest'
import { type Dependencies, storeUpload } from './store-upload.ts'

const upload = { id: 'u1', name: 'cat.txt', content: 'meow' }

/** Fakes that work. `stored` shows what they hold. */
function setup() {
  const stored = {
    files: {} as Record<string, string>,
    records: {} as Record<string, string>,
    queue: [] as string[],
  }
  const fakes: Dependencies = {
    files: {
      async put(id, content) {
        stored.files[id] = content
      },
      async remove(id) {
        delete stored.files[id]
      },
    },
    records: {
      async add(id, name) {
        stored.records[id] = name
      },
      async remove(id) {
        delete stored.records[id]
      },
    },
    queue: {
      async send(id) {
        stored.queue.push(id)
      },
    },
  }
  return { fakes, stored }
}

test('stores the file and its record, and tells the queue', async () => {
  const { fakes, stored } = setup()

  await storeUpload(upload, fakes)

  expect(stored).toEqual({ files: { u1: 'meow' }, records: { u1: 'cat.txt' }, queue: ['u1'] })
})

const NOTHING = { files: {}, records: {}, queue: [] }

test('leaves nothing when the file is only half written', async () => {
  const { fakes, stored } = setup()
  fakes.files.put = async (id) => {
    stored.files[id] = 'me'
    throw new Error('disk full')
  }

  await expect(storeUpload(upload, fakes)).rejects.toThrow('disk full')

  expect(stored).toEqual(NOTHING)
})

test('leaves nothing when the record cannot be added', async () => {
  const { fakes, stored } = setup()
  fakes.records.add = () => Promise.reject(new Error('database down'))

  await expect(storeUpload(upload, fakes)).rejects.toThrow('database down')

  expect(stored).toEqual(NOTHING)
})

test('leaves nothing when the queue cannot be told', async () => {
  const { fakes, stored } = setup()
  fakes.queue.send = () => Promise.reject(new Error('queue down'))

  await expect(storeUpload(upload, fakes)).rejects.toThrow('queue down')

  expect(stored).toEqual(NOTHING)
})

test('removes the file and reports the first error when the record cannot be removed', async () => {
  const { fakes, stored } = setup()
  fakes.queue.send = () => Promise.reject(new Error('queue down'))
  fakes.records.remove = () => Promise.reject(new Error('database down'))

  await expect(storeUpload(upload, fakes)).rejects.toThrow('queue down')

  expect(stored.files).toEqual({})
})

test('removes the record and reports the first error when the file cannot be removed', async () => {
  const { fakes, stored } = setup()
  fakes.queue.send = () => Promise.reject(new Error('queue down'))
  fakes.files.remove = () => Promise.reject(new Error('disk gone'))

  await expect(storeUpload(upload, fakes)).rejects.toThrow('queue down')

  expect(stored.records).toEqual({})
})
