export type { Clock } from '@testlevels/runtime'
export { migrate } from './adapters/migrations.ts'
export { PostgresUserStore } from './adapters/postgres-user-store.ts'
export { emailKey } from './core/email.ts'
export {
  type FieldError,
  InvalidUserError,
  UnknownFailureError,
  UserExistsError,
  UserNotFoundError,
} from './core/errors.ts'
export { UserService, type UserServiceOptions } from './core/user-service.ts'
export type { PageRequest, UserPage, UserStore } from './core/user-store.ts'
export type { NewUser, User, UserChanges } from './core/user.ts'
