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

test.todo('leaves nothing when the record cannot be added')

// Break each of the other steps in turn, and then the clean-up itself.
