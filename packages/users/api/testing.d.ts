import { Clock, UserStore, User, PageRequest, UserPage, UserChanges } from './index.js';

/**
 * A clock that moves only when the test says so. It starts at 2026-01-01T00:00:00Z.
 *
 * @example
 * const clock = new FakeClock()
 * clock.after(1000, ring)
 * await clock.advance(1000) // rings now, with no real wait
 */
declare class FakeClock implements Clock {
    #private;
    /** Timers that have neither fired nor been cancelled. A real one would keep the process alive. */
    get pendingTimers(): number;
    now(): number;
    date(): Date;
    after(ms: number, callback: () => void): () => void;
    /** Moves time on, firing each timer at its moment and letting promises settle in between. */
    advance(ms: number): Promise<void>;
    /** Moves time on with no timer firing, as when the event loop is blocked. They fire late, on `advance`. */
    stall(ms: number): void;
}

/**
 * A `UserStore` whose every method rejects with `error`, as in an outage.
 *
 * @example
 * const users = new UserService(failingUserStore(new Error('connection lost')))
 */
declare function failingUserStore(error: Error): UserStore;

/**
 * A `UserStore` in memory, for unit tests. It passes the same suite as the Postgres store.
 *
 * @example
 * const users = new UserService(new FakeUserStore())
 */
declare class FakeUserStore implements UserStore {
    #private;
    insert(user: User): Promise<void>;
    find(id: string): Promise<User | undefined>;
    list({ limit, after }: PageRequest): Promise<UserPage>;
    update(id: string, changes: UserChanges): Promise<User | undefined>;
    delete(id: string): Promise<boolean>;
    addToken(id: string, tokenHash: string): Promise<boolean>;
    deleteTokens(id: string): Promise<boolean>;
    findByToken(tokenHash: string): Promise<User | undefined>;
}

/** The `test` of vitest, Jest or node:test. */
type Test = (title: string, body: () => Promise<void>) => unknown;
type CreateStore = () => UserStore | Promise<UserStore>;
/** @deprecated Call `userStoreSuite(test, create)`. */
interface UserStoreSuiteOptions {
    test: Test;
    createStore: CreateStore;
}
/**
 * What every `UserStore` must do. `test` is that of any runner. Each test calls `create` for a new, empty store.
 *
 * @example
 * describe('my store', () => {
 *   userStoreSuite(test, () => new MyStore())
 * })
 */
declare function userStoreSuite(test: Test, create: CreateStore): void;
/** @deprecated Call `userStoreSuite(test, create)`. */
declare function userStoreSuite(options: UserStoreSuiteOptions): void;

export { FakeClock, FakeUserStore, failingUserStore, userStoreSuite };
export type { UserStoreSuiteOptions };
