// A suite that passes everything is worth nothing. Each store here has one flaw, which one test must find.
import { expect, test } from 'vitest'
import { UserExistsError } from '../core/errors.ts'
import type { UserStore } from '../core/user-store.ts'
import type { User } from '../core/user.ts'
import { FakeUserStore } from './fake-user-store.ts'
import { userStoreSuite } from './user-store-suite.ts'

/** The methods that differ from those of a correct store. */
type Flaw = (correct: UserStore) => Partial<UserStore>

/** Runs the suite's tests that have `words` in their title, and gives those that a store with this flaw fails. */
async function failedBy(flaw: Flaw, words = ''): Promise<string[]> {
  function create(): UserStore {
    const correct = new FakeUserStore()
    const flawed = flaw(correct)
    return new Proxy(correct, {
      get: (_, name: keyof UserStore) => flawed[name] ?? correct[name]?.bind(correct),
    })
  }
  const tests = new Map<string, () => Promise<void>>()
  userStoreSuite((title, body) => tests.set(title, body), create)
  const failed: string[] = []
  for (const [title, body] of tests) if (title.includes(words)) await body().catch(() => failed.push(title))
  return failed
}

const everyone = async (store: UserStore) => (await store.list({ limit: 1000 })).items

const storing =
  (change: (user: User) => Partial<User>): Flaw =>
  (correct) => ({ insert: (user) => correct.insert({ ...user, ...change(user) }) })

/** A store that compares emails by `keyOf`, and not by `emailKey`. */
const comparingBy =
  (keyOf: (email: string) => string): Flaw =>
  (correct) => ({
    async insert(user) {
      if ((await everyone(correct)).some(({ email }) => keyOf(email) === keyOf(user.email))) {
        throw new UserExistsError(user.email)
      }
      await correct.insert(user).catch(() => {})
    },
  })

/** A store that never frees an email. */
const holdingEmails: Flaw = (correct) => {
  const held = new Set<string>()
  return {
    async insert(user) {
      if (held.has(user.email)) throw new UserExistsError(user.email)
      held.add(user.email)
      await correct.insert(user)
    },
  }
}

/** A store that keeps tokens in a table of their own, and never deletes from it. */
const keepingTokens: Flaw = (correct) => {
  const owners = new Map<string, string>()
  return {
    addToken: (id, hash) => (owners.set(hash, id), correct.addToken(id, hash)),
    findByToken: (hash) => correct.find(owners.get(hash) ?? ''),
  }
}

/** A store whose `next` is a number of rows to skip, `slip` too few. */
const pagingByOffset =
  (slip: number): Flaw =>
  (correct) => ({
    async list({ limit, after = '0' }) {
      const [users, end] = [await everyone(correct), Number(after) + limit]
      return { items: users.slice(Number(after), end), next: end < users.length ? String(end - slip) : null }
    },
  })

const sharingObjects: Flaw = (correct) => {
  const users = new Map<string, User>()
  return {
    insert: (user) => (users.set(user.id, user), correct.insert(user)),
    find: async (id) => users.get(id),
  }
}

test('a store without a flaw fails no test', async () => {
  expect(await failedBy(() => ({}))).toEqual([])
})

test.each<[flaw: string, Flaw, title: string]>([
  ['counts UTF-16 units', storing(({ name }) => ({ name: name.slice(0, 50) })), 'as it was inserted'],
  ['respells an email', storing(({ email }) => ({ email: email.normalize() })), 'as it was inserted'],
  [
    'keeps whole seconds',
    storing(({ createdAt }) => ({ createdAt: new Date(createdAt.toUTCString()) })),
    'as it was inserted',
  ],
  ['escapes quotes', storing(({ name }) => ({ name: name.replace("'", "''") })), 'looks like SQL'],
  ["keeps its caller's objects", sharingObjects, 'shares no object'],
  [
    'calls every failure a duplicate',
    (correct) => ({
      insert: (user) => correct.insert(user).catch(() => Promise.reject(new UserExistsError(user.email))),
    }),
    'an id that is in use',
  ],
  [
    'changes only the name',
    (correct) => ({ update: (id, { name }) => correct.update(id, { name }) }),
    'changes that and nothing else',
  ],
  [
    'changes only the email',
    (correct) => ({ update: (id, { email }) => correct.update(id, { email }) }),
    'changes that and nothing else',
  ],
  ['only says that it deletes', () => ({ delete: async () => true }), 'deletes one user'],
  [
    'takes a token for nobody',
    (correct) => ({ addToken: (id, hash) => correct.addToken(id, hash).then(() => true) }),
    'no user has the id',
  ],

  ['lets any email repeat', comparingBy(() => crypto.randomUUID()), 'in nothing'],
  ['lets every insert win a race', comparingBy((email) => email), 'race'],
  ['minds letter case', comparingBy((email) => email), 'another in letter case'],
  [
    'folds only ASCII',
    comparingBy((email) => email.replace(/[A-Z]/g, (letter) => letter.toLowerCase())),
    'beyond ASCII',
  ],
  ['only lowers the case', comparingBy((email) => email.toLowerCase()), 'final sigma'],
  ['does not normalize', comparingBy((email) => email.toUpperCase()), 'an accent is encoded'],
  [
    'drops accents',
    comparingBy((email) => email.normalize('NFD').replace(/\p{M}/gu, '')),
    'differ in an accent',
  ],
  [
    'lowers a changed email',
    (correct) => ({
      update: (id, { name, email }) => correct.update(id, { name, email: email?.toLowerCase() }),
    }),
    'respell',
  ],
  ['holds a changed email', holdingEmails, 'frees the old email'],
  ['holds a deleted email', holdingEmails, 'frees the email of a deleted user'],

  [
    'never ends its list',
    (correct) => ({ list: async (page) => ({ ...(await correct.list(page)), next: '0' }) }),
    'while it is empty',
  ],
  [
    'has a page after a full one',
    (correct) => ({
      list: (page) =>
        correct.list(page).then(({ items }) => ({ items, next: items.length === page.limit ? '99' : null })),
    }),
    'exactly full',
  ],
  [
    'lists by time',
    (correct) => ({
      list: (page) =>
        correct
          .list(page)
          .then(({ items, next }) => ({ items: items.sort((a, b) => +a.createdAt - +b.createdAt), next })),
    }),
    'order of insertion',
  ],
  ['repeats a user', pagingByOffset(1), 'exactly once'],
  ['pages by offset', pagingByOffset(0), 'has been deleted'],

  [
    'keeps one token a user',
    (correct) => ({
      addToken: (id, hash) => correct.deleteTokens(id).then(() => correct.addToken(id, hash)),
    }),
    'each of their tokens',
  ],
  ['revokes no token', keepingTokens, "all of one user's tokens"],
  ["keeps a deleted user's tokens", keepingTokens, 'tokens with their user'],
  ['finds no user to revoke', () => ({ deleteTokens: async () => false }), 'no token to delete'],
])('finds a store that %s', async (_flaw, flaw, title) => {
  expect(await failedBy(flaw, title)).not.toEqual([])
})
