// The floor: Fastify and pg with the store's own SQL. No validation, no admin token, no log, no time limits.
import { hash, randomUUID } from 'node:crypto'
import { fastify, type FastifyInstance } from 'fastify'
import pg from 'pg'
import { PostgresUserStore } from '../src/adapters/postgres-user-store.ts'
import type { NewUser, User } from '../src/core/user.ts'

const store = new PostgresUserStore(new pg.Pool({ connectionString: process.env.DATABASE_URL }))
const app: FastifyInstance = fastify()

app.get('/me', ({ headers }) => store.findByToken(hash('sha256', String(headers.authorization).slice(7))))

app.post<{ Body: NewUser }>('/users', async ({ body }, reply) => {
  const user: User = { id: randomUUID(), name: body.name, email: body.email, createdAt: new Date() }
  await store.insert(user)
  reply.code(201)
  return user
})

console.log(`listening on ${await app.listen({ host: '127.0.0.1', port: 0 })}`)
