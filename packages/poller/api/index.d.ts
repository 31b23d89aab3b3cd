import { S as Summary, a as ServerPoller, C as Clock, b as ServerState, P as PollerJobOptions, c as PollerJob, d as Check } from './poller-job.shared.js';
export { L as Logger, s as systemClock } from './poller-job.shared.js';

/** How to ask an HTTP server, and which answers count as up. Of these, only `insecure` applies to other targets. */
interface HttpOptions {
    /** Default: `GET`. */
    method?: string;
    /** Sent to the target's own origin only, never on to another that it redirects to. */
    headers?: Readonly<Record<string, string>>;
    /** The statuses that count as up, such as `200-299,301`. Default: `200-299`. */
    status?: string;
    /** Text that the first MiB of the body must contain. */
    contains?: string;
    /** Whether to follow redirects. Default: true. */
    follow?: boolean;
    /** Whether to accept any TLS certificate. Default: false. */
    insecure?: boolean;
}

/** The program was called wrongly: a bad flag, variable or input file. It exits with code 2. */
declare class UsageError extends Error {
    name: string;
}

/** A job's time is up. It tells a timeout from a caller who cancels. */
declare class TimeoutError extends Error {
}

interface WaitGoal {
    /** Wait until every target is down, which is whatever is not up. */
    down?: boolean;
    /** When to give up. Default: 60000. */
    deadlineMs?: number;
    /** Ends the wait, which then rejects with the signal's reason. */
    signal?: AbortSignal;
}
/**
 * The deadline of a wait has passed. The message names each target that is not ready, with its last result.
 *
 * @example
 * await wait(urls).catch((error) => error instanceof DeadlineError && console.log(error.notReady))
 */
declare class DeadlineError extends TimeoutError {
    name: string;
    readonly notReady: readonly Summary[];
    constructor(headline: string, notReady: readonly Summary[]);
}

interface NetworkPollerOptions extends HttpOptions {
    /** How many connections stay open between checks, over all hosts, for up to 10 s each. Default: 100. */
    maxIdleConnections?: number;
    /** Default: `systemClock`. */
    clock?: Clock;
}
/**
 * The real `ServerPoller`, for `http:`, `https:`, `tcp:`, `postgres:` and `redis:` URLs.
 *
 * @example
 * const poller = new NetworkPoller({ contains: 'ready' })
 * const { ok } = await poller.poll(new URL('http://localhost:3000'), AbortSignal.timeout(5000))
 * poller.close()
 */
declare class NetworkPoller implements ServerPoller {
    #private;
    constructor(options?: NetworkPollerOptions);
    poll(url: URL, signal: AbortSignal, onRedirect?: (url: URL) => void): Promise<ServerState>;
    /** Closes the connections that were kept for the next check. They never keep a process alive. */
    close(): void;
}

/**
 * Reads the bytes of a targets file: one target a line, `#` for comments, in UTF-8 or UTF-16. Throws a
 * `UsageError` that names the first bad line by its number.
 *
 * @example
 * await wait(parseTargetsFile(await readFile('targets.txt')))
 */
declare function parseTargetsFile(bytes: Uint8Array): string[];

/** `poller` and `clock` are the real ones unless a test passes its own. */
interface WatchOptions extends HttpOptions, Partial<Omit<PollerJobOptions, 'targets'>> {
    /** Ends the watch. */
    signal?: AbortSignal;
}
/** `intervalMs` defaults to 100 here, and `overlapAfterMs` to a fifth of `deadlineMs`. */
type WaitOptions = Omit<WatchOptions, 'count' | 'signal'> & WaitGoal;
interface Watch extends Pick<PollerJob, 'suspend' | 'resume' | 'summaries'> {
    /** Resolves when `count` is reached or the signal aborts. */
    done: Promise<Summary[]>;
}
/**
 * Starts checking targets at a steady pace.
 *
 * @example
 * const { suspend, resume, done } = watch(['localhost:3000'], { logger: console, count: 10 })
 */
declare function watch(targets: readonly string[], options?: WatchOptions): Watch;
/**
 * Resolves, with the last check of each, as soon as all targets are up. Rejects with a `DeadlineError` if that
 * takes too long.
 *
 * @example
 * await wait(['localhost:3000/healthz', 'postgres://localhost:5432'], { deadlineMs: 30_000 })
 */
declare function wait(targets: readonly string[], options?: WaitOptions): Promise<Check[]>;

export { Check, Clock, DeadlineError, NetworkPoller, PollerJob, PollerJobOptions, ServerPoller, ServerState, Summary, UsageError, parseTargetsFile, wait, watch };
export type { NetworkPollerOptions, WaitOptions, Watch, WatchOptions };
