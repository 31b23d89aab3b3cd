/** What a server said when it was asked. */
interface ServerState {
    /** Whether the answer counts as up. */
    ok: boolean;
    /** The HTTP status, or null for a target that is not HTTP. */
    status: number | null;
    /** The answer in words, such as `200 OK`. */
    description: string;
}
/**
 * Asks one server for its state, once.
 *
 * @example
 * const poller: ServerPoller = { poll: async () => ({ ok: true, status: 200, description: '200 OK' }) }
 */
interface ServerPoller {
    /**
     * Resolves with any answer, good or bad. Rejects when there is none, with an error whose message names the
     * cause; and with the signal's reason as soon as the signal aborts. It calls `onRedirect` with each URL that
     * it goes on to, so that a failure there is not blamed on the first.
     */
    poll(url: URL, signal: AbortSignal, onRedirect?: (url: URL) => void): Promise<ServerState>;
}

/** The result of asking one target once. */
interface Check extends ServerState {
    /** When the check started. */
    time: Date;
    /** The target, without its credentials. */
    url: string;
    durationMs: number;
    /** Why the target is not up; null when it is. */
    error: string | null;
}

/** Time, as far as a program needs it. Production passes `systemClock`; a test passes a `FakeClock`. */
interface Clock {
    /** Milliseconds since some fixed moment. It never goes back, so use it for intervals. */
    now(): number;
    /** The time of day, for people to read. */
    date(): Date;
    /** Calls `callback` once, `ms` from now. Returns the function that cancels it. */
    after(ms: number, callback: () => void): () => void;
}
declare const systemClock: Clock;

/** How one target has done so far. It is the same size after a million checks as after one. */
interface Summary {
    url: string;
    checks: number;
    /** How many of the checks found it up. */
    up: number;
    /** The mean duration of the checks that found it up, or 0 if none did. */
    meanMs: number;
    last: Check | null;
}

/** Takes one line for each check. `console` is one. */
interface Logger {
    log(line: string): unknown;
}
interface PollerJobOptions {
    /** `http://`, `https://`, `tcp://host:port`, `postgres://` or `redis://`. With no scheme, HTTP. */
    targets: readonly string[];
    poller: ServerPoller;
    clock: Clock;
    logger?: Logger;
    /** Called with each check. If it throws or rejects, the logger is told and polling goes on. */
    onCheck?: (check: Check) => unknown;
    /** From the start of one check of a target to the start of the next. Default: 1000. */
    intervalMs?: number;
    /** How long one check may take. Default: 10000. */
    timeoutMs?: number;
    /** Ends the job after this many checks of each target. Default: no end. */
    count?: number;
    /** How many checks may be in flight, over all targets. Default: no limit. */
    concurrency?: number;
    /** A check that has run this long goes on, but no longer holds up its target's next one. Default: never. */
    overlapAfterMs?: number;
}
/**
 * Checks targets at a steady pace, and logs a line for each check.
 *
 * @example
 * const job = new PollerJob({ targets: ['localhost:3000'], poller, logger: console, clock: systemClock })
 * await job.run(AbortSignal.timeout(5000)) // http://localhost:3000 -- 200 OK
 */
declare class PollerJob {
    #private;
    constructor(options: PollerJobOptions);
    /** Polls until `count` is reached or the signal aborts. Checks in flight then are dropped, unreported. */
    run(signal?: AbortSignal): Promise<Summary[]>;
    /** Starts no check until `resume`. One that is in flight ends as usual. */
    suspend(): void;
    /** Goes on polling. The checks that were missed are not made up. */
    resume(): void;
    /** How each target has done so far, in the order in which they were given. */
    summaries(): Summary[];
}

export { PollerJob as c, systemClock as s };
export type { Clock as C, Logger as L, PollerJobOptions as P, Summary as S, ServerPoller as a, ServerState as b, Check as d };
