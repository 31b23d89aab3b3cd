/** Time, as far as a program needs it. Production passes `systemClock`; a test passes a `FakeClock`. */
interface Clock {
    /** Milliseconds since some fixed moment. It never goes back, so use it for intervals. */
    now(): number;
    /** The time of day, for people to read. */
    date(): Date;
    /** Calls `callback` once, `ms` from now. Returns the function that cancels it. */
    after(ms: number, callback: () => void): () => void;
}

interface NewUser {
    name: string;
    email: string;
}
type UserChanges = Partial<NewUser>;
interface User extends NewUser {
    /** A UUID, in lower case. */
    id: string;
    createdAt: Date;
}

interface PageRequest {
    limit: number;
    /** The `next` of the page before. */
    after?: string;
}
interface UserPage {
    items: User[];
    /** Where the next page starts, in digits. Null on the last page. */
    next: string | null;
}
/**
 * Where a `UserService` keeps users. It is handed valid users and lower-case UUIDs only.
 * `userStoreSuite` in `@testlevels/users/testing` checks that a store keeps these promises.
 */
interface UserStore {
    /** Rejects with `UserExistsError` when, and only when, another user's email has the same `emailKey`. */
    insert(user: User): Promise<void>;
    find(id: string): Promise<User | undefined>;
    /** In the order of insertion. Whatever is written between two pages, no other user is skipped or repeated. */
    list(page: PageRequest): Promise<UserPage>;
    /** The changed user, or undefined when there is none. Rejects like `insert`, and then changes nothing. */
    update(id: string, changes: UserChanges): Promise<User | undefined>;
    /** Deletes the user's tokens too. False when there is no such user, here and below. */
    delete(id: string): Promise<boolean>;
    /** `tokenHash` is a SHA-256 digest in lower-case hex. */
    addToken(id: string, tokenHash: string): Promise<boolean>;
    deleteTokens(id: string): Promise<boolean>;
    findByToken(tokenHash: string): Promise<User | undefined>;
}

export type { Clock as C, NewUser as N, PageRequest as P, UserStore as U, User as a, UserPage as b, UserChanges as c };
