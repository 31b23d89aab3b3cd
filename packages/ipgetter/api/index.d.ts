import { I as IPGetter, F as FileWriter } from './file-writer.shared.js';
export { a as FileError, P as ProviderError } from './file-writer.shared.js';
import { LookupAddress } from 'node:dns';
import { Server } from 'node:http';

/** Time, as far as a program needs it. Production passes `systemClock`; a test passes a `FakeClock`. */
interface Clock {
    /** Milliseconds since some fixed moment. It never goes back, so use it for intervals. */
    now(): number;
    /** The time of day, for people to read. */
    date(): Date;
    /** Calls `callback` once, `ms` from now. Returns the function that cancels it. */
    after(ms: number, callback: () => void): () => void;
}

/** The program was called wrongly: a bad flag, variable or input file. It exits with code 2. */
declare class UsageError extends Error {
    name: string;
}

/** The version of the Internet Protocol. */
type Family = 4 | 6;

/** Finds the addresses of a host name, of one family if that is given. */
type Resolve = (host: string, family?: Family, signal?: AbortSignal) => Promise<LookupAddress[]>;

interface HttpIPGetterOptions {
    /** Connects over this family only, and refuses an answer of the other. */
    family?: Family;
    /** Finds the addresses of a host name. By default, `dns.lookup`. */
    resolve?: Resolve;
    /** Replaces the system's clock, in a test. */
    clock?: Clock;
}
/**
 * Asks one provider over HTTP, and rejects with a `ProviderError` if it gives no address. It has no time
 * limit but the signal that it is given.
 *
 * @example
 * const ipify = new HttpIPGetter('https://api.ipify.org/?format=json')
 * await ipify.getIP(AbortSignal.timeout(5000)) // '203.0.113.7'
 */
declare class HttpIPGetter implements IPGetter {
    #private;
    /** The URL without its user, password and query: safe to print. */
    readonly name: string;
    constructor(url: string | URL, options?: HttpIPGetterOptions);
    getIP(signal?: AbortSignal): Promise<string>;
}

interface ProvidersOptions extends HttpIPGetterOptions {
    /** URLs to ask, in this order. By default ipify, icanhazip and Cloudflare's trace. */
    providers?: readonly (string | URL)[];
    /** How many providers must give the same address. By default 1. */
    agree?: number;
}

interface Change {
    ip: string;
    /** The address before, or `null` if none was known. */
    previous: string | null;
}
/** What one check found. */
interface Report extends Change {
    family: Family;
    changed: boolean;
}
/** Acts on a new address. It must give up when `signal` aborts. If it rejects, the next check calls it again. */
type ChangeHandler = (change: Change, signal: AbortSignal) => void | Promise<void>;
/** The file has the new address, but the change handler failed. Its error is the `cause`. */
declare class ChangeHandlerError extends Error {
    name: string;
}

/** What came of one provider: its address, or the reason why there is none. */
type Outcome = {
    provider: string;
    ip: string;
} | {
    provider: string;
    error: Error;
};
/**
 * No provider gave an address, or too few gave the same one. The message has a line for each provider.
 *
 * @example
 * if (error instanceof NoAddressError) console.table(error.outcomes)
 */
declare class NoAddressError extends Error {
    name: string;
    /** One for each provider, in the order of the list. */
    readonly outcomes: readonly Outcome[];
    constructor(outcomes: readonly Outcome[], agree: number);
}

interface IpifyServerOptions {
    /** Takes the caller from X-Forwarded-For. Set it only if every request comes through your proxy. */
    trustProxy?: boolean;
}
/**
 * A server that answers as ipify does. It is not listening yet.
 *
 * @example
 * createIpifyServer().listen(8080, '127.0.0.1')
 */
declare function createIpifyServer({ trustProxy }?: IpifyServerOptions): Server;

interface GetOptions extends ProvidersOptions {
    /** The limit for the whole job, or for each check of a watch. By default 5000. */
    timeoutMs?: number;
    signal?: AbortSignal;
}
interface SaveOptions extends GetOptions {
    /** Called after each check that found an address, new or not, before `onChange`. */
    onReport?: (report: Report) => void;
    /** Called for a new address, once it is in the file, and again at each check until it succeeds. */
    onChange?: ChangeHandler;
    /** Called when a private address replaces a public one. The message names the provider. */
    onWarning?: (message: string) => void;
    /** Replaces the providers. */
    getter?: IPGetter;
    /** Replaces the disk. */
    writer?: FileWriter;
}
interface WatchOptions extends SaveOptions {
    /** The time from the start of one check to the start of the next. */
    intervalMs: number;
    /** Called for each check that fails. The watch tries again after 2 s, 4 s and so on, up to the interval. */
    onError: (error: Error) => void;
    /** Called for a check that works after so many have failed in a row. */
    onRecover?: (failures: number) => void;
    /** The file to keep current. Without one, the last address is kept in memory. */
    file?: string;
}
/**
 * Gets this machine's public address. Rejects with a `NoAddressError` that has a reason for each provider.
 *
 * @example
 * await getPublicIP({ family: 4, agree: 2 }) // '203.0.113.7'
 */
declare function getPublicIP(options?: GetOptions): Promise<string>;
/**
 * Gets the address and writes it to `file`, unless the file has it already. If no address is found, the
 * file keeps its last one.
 *
 * @example
 * const { ip, changed } = await saveIP('ip.txt')
 */
declare function saveIP(file: string, options?: SaveOptions): Promise<Report>;
/**
 * Checks the address now and then every interval, and resolves once `signal` has stopped it.
 *
 * @example
 * await watchIP({ intervalMs: 300_000, onChange: ({ ip }) => updateDns(ip), onError: console.error, signal })
 */
declare function watchIP(options: WatchOptions): Promise<void>;

export { ChangeHandlerError, FileWriter, HttpIPGetter, IPGetter, NoAddressError, UsageError, createIpifyServer, getPublicIP, saveIP, watchIP };
export type { Change, ChangeHandler, Clock, Family, GetOptions, HttpIPGetterOptions, IpifyServerOptions, Outcome, Report, SaveOptions, WatchOptions };
