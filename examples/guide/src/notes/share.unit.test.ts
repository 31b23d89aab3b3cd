import { expect, test } from 'vitest'
import { share } from './share.ts'

function setup() {
  const state = { pages: { old: 'eggs' } as Record<string, string>, links: [] as string[] }
  const sharing = {
    pages: {
      async put(id: string, text: string) {
        state.pages[id] = text
      },
      async remove(id: string) {
        delete state.pages[id]
      },
    },
    async sendLink(id: string) {
      state.links.push(id)
    },
  }
  return { state, sharing }
}

const failWith = (message: string) => () => Promise.reject(new Error(message))

test('publishes the note and sends its link', async () => {
  const { state, sharing } = setup()

  await share('new', 'milk', sharing)

  expect(state).toEqual({ pages: { old: 'eggs', new: 'milk' }, links: ['new'] })
})

test('sends no link when the note cannot be published', async () => {
  const { state, sharing } = setup()
  sharing.pages.put = failWith('disk full')

  await expect(share('new', 'milk', sharing)).rejects.toThrow('disk full')

  expect(state).toEqual({ pages: { old: 'eggs' }, links: [] })
})

test('takes the note down when the link cannot be sent', async () => {
  const { state, sharing } = setup()
  sharing.sendLink = failWith('mail is down')

  await expect(share('new', 'milk', sharing)).rejects.toThrow('mail is down')

  expect(state).toEqual({ pages: { old: 'eggs' }, links: [] })
})

test('reports the first failure when the clean-up fails too', async () => {
  const { sharing } = setup()
  sharing.sendLink = failWith('mail is down')
  sharing.pages.remove = failWith('disk is gone')

  await expect(share('new', 'milk', sharing)).rejects.toThrow('mail is down')
})
