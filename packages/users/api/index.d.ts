import { U as UserStore, a as User, P as PageRequest, b as UserPage, c as UserChanges, C as Clock, N as NewUser } from './user-store.shared.js';
import { Pool } from 'pg';

/**
 * Creates or upgrades the tables, and returns the names of the migrations that it ran. Replicas may call it
 * at the same time. It rejects, and changes nothing, when the database is newer than this package.
 *
 * @example
 * await migrate(new pg.Pool({ connectionString }))
 */
declare function migrate(pool: Pool): Promise<string[]>;

/**
 * Keeps users in Postgres. Each method is one statement, so it is atomic and safe beside other replicas.
 *
 * @example
 * await migrate(pool)
 * const users = new UserService(new PostgresUserStore(pool))
 */
declare class PostgresUserStore implements UserStore {
    #private;
    constructor(pool: Pool);
    insert({ id, name, email, createdAt }: User): Promise<void>;
    find(id: string): Promise<User | undefined>;
    list({ limit, after }: PageRequest): Promise<UserPage>;
    update(id: string, { name, email }: UserChanges): Promise<User | undefined>;
    delete(id: string): Promise<boolean>;
    addToken(id: string, tokenHash: string): Promise<boolean>;
    deleteTokens(id: string): Promise<boolean>;
    findByToken(tokenHash: string): Promise<User | undefined>;
}

/**
 * The form that all spellings of one email share, whatever their letter case and however their accents are
 * encoded. A store keeps it unique. Keys are stored, so a change to this function needs a migration.
 *
 * @example
 * emailKey('JOSÉ@Example.com') // 'josé@example.com'
 */
declare function emailKey(email: string): string;

interface FieldError {
    field: string;
    /** The rest of a sentence that starts with the field's name: "must have 3 to 50 characters, not 2". */
    message: string;
}
/** The input breaks a rule. `errors` names every field that does. */
declare class InvalidUserError extends Error {
    name: string;
    readonly errors: readonly FieldError[];
    constructor(errors: readonly FieldError[]);
}
/** Another user has this email, in some letter case. */
declare class UserExistsError extends Error {
    name: string;
    readonly email: string;
    constructor(email: string, options?: ErrorOptions);
}
/** No user has this id. */
declare class UserNotFoundError extends Error {
    name: string;
    readonly id: string;
    constructor(id: string);
}
/** The store failed for any other reason, such as an outage. `cause` is its error. A write may have happened. */
declare class UnknownFailureError extends Error {
    name: string;
    constructor(operation: string, cause: unknown);
}

interface UserServiceOptions {
    /** Gives each new user their `createdAt`. By default the system's clock. */
    clock?: Clock;
    /** @deprecated Pass `clock`. */
    now?: () => Date;
}
/**
 * Users and their tokens. A method that takes fields rejects with `InvalidUserError` or `UserExistsError`,
 * one that takes an id with `UserNotFoundError`, and any of them with `UnknownFailureError`.
 *
 * @example
 * const users = new UserService(new PostgresUserStore(pool))
 * const ada = await users.create({ name: 'Ada Lovelace', email: 'ada@example.com' })
 * await users.authenticate(await users.issueToken(ada.id)) // ada
 */
declare class UserService {
    #private;
    constructor(store: UserStore, { clock, now }?: UserServiceOptions);
    create(input: NewUser): Promise<User>;
    get(id: string): Promise<User>;
    /** Oldest first. A `limit` below 1, or an `after` that is no page's `next`, is a `RangeError`. */
    list({ limit, after }: PageRequest): Promise<UserPage>;
    /** Changes the fields that are given. */
    update(id: string, input: UserChanges): Promise<User>;
    /** Deletes the user and every token of theirs. */
    delete(id: string): Promise<void>;
    /** Issues one more token for the user. Only its hash is stored, so it cannot be shown again. */
    issueToken(id: string): Promise<string>;
    revokeTokens(id: string): Promise<void>;
    /** The token's user, or undefined when it is unknown or revoked. */
    authenticate(token: string): Promise<User | undefined>;
}

export { Clock, InvalidUserError, NewUser, PageRequest, PostgresUserStore, UnknownFailureError, User, UserChanges, UserExistsError, UserNotFoundError, UserPage, UserService, UserStore, emailKey, migrate };
export type { FieldError, UserServiceOptions };
