import { RequestHandler } from 'msw';
import { FileWriter, IPGetter } from './index.js';

/** The ways in which a provider fails. */
type Failure = 'server-error' | 'rate-limited' | 'empty' | 'login-page' | 'broken-json' | 'huge' | 'redirect-loop' | 'connection-lost' | 'hangs' | 'hangs-after-headers';
/**
 * msw handlers that make the provider at `url` fail in one way. By default, every URL fails.
 *
 * @example
 * server.use(...failureHandlers('rate-limited', 'https://api.ipify.org/'), ...icanhazipHandlers())
 */
declare function failureHandlers(failure: Failure, url?: string): RequestHandler[];

/** Remembers the address between the checks of a watch that was given no file. */
declare class MemoryFileWriter implements FileWriter {
    #private;
    constructor(files?: Record<string, string>);
    read(path: string): Promise<string | undefined>;
    write(path: string, text: string): Promise<void>;
    remove(path: string): Promise<void>;
}

/**
 * A `FileWriter` in memory that records its writes. It passes the same suite as the real disk.
 *
 * @example
 * const writer = new FakeFileWriter({ 'ip.txt': '198.51.100.1' })
 * await saveIP('ip.txt', { getter: new FakeIPGetter('203.0.113.7'), writer })
 * writer.writes // [{ path: 'ip.txt', text: '203.0.113.7' }]
 */
declare class FakeFileWriter extends MemoryFileWriter {
    /** The writes that succeeded, in order. */
    readonly writes: {
        path: string;
        text: string;
    }[];
    /** While this is set, every write rejects with it and changes nothing. */
    failure: Error | undefined;
    write(path: string, text: string): Promise<void>;
}

/**
 * An `IPGetter` that gives the answer that the test sets: an address, or an error to reject with. It passes the
 * same suite as `HttpIPGetter`.
 *
 * @example
 * const getter = new FakeIPGetter('203.0.113.7')
 * getter.answer = new Error('offline')
 */
declare class FakeIPGetter implements IPGetter {
    answer: string | Error;
    constructor(answer?: string | Error);
    getIP(signal?: AbortSignal): Promise<string>;
}

interface FileWriterUnderTest {
    writer: FileWriter;
    /** An empty folder in which the suite may write. */
    folder: string;
}
/**
 * Registers the tests that every `FileWriter` must pass. `test` is that of any runner.
 *
 * @example
 * fileWriterSuite(test, () => ({ writer: new FakeFileWriter(), folder: '/data' }))
 */
declare function fileWriterSuite(test: (title: string, body: () => Promise<void>) => unknown, create: () => FileWriterUnderTest | Promise<FileWriterUnderTest>): void;

interface IPGetterUnderTest {
    getter: IPGetter;
    /** From now on, the getter's source sees this address. */
    answer: (ip: string) => void;
    /** From now on, the getter's source is down. */
    fail: () => void;
}
/**
 * Registers the tests that every `IPGetter` must pass. `test` is that of any runner.
 *
 * @example
 * ipGetterSuite(test, () => ({ getter: new RouterGetter(router), answer: router.setAddress, fail: router.unplug }))
 */
declare function ipGetterSuite(test: (title: string, body: () => Promise<void>) => unknown, create: () => IPGetterUnderTest | Promise<IPGetterUnderTest>): void;

interface ProviderHandlerOptions {
    /** The address that the provider sees, IPv4 or IPv6. By default 203.0.113.7. */
    ip?: string;
}
/**
 * msw handlers that answer as ipify and `ipgetter serve` do, in text, JSON and JSONP. One handler stands for
 * api.ipify.org, api6.ipify.org and api64.ipify.org, or for `origin` if that is given.
 *
 * @example
 * server.use(...ipifyHandlers({ ip: '2001:db8::1' }))
 */
declare function ipifyHandlers({ ip, origin, }?: ProviderHandlerOptions & {
    origin?: string;
}): RequestHandler[];
/**
 * msw handlers that answer as icanhazip.com does: the address and a newline.
 *
 * @example
 * server.use(...icanhazipHandlers({ ip: '198.51.100.1' }))
 */
declare function icanhazipHandlers({ ip }?: ProviderHandlerOptions): RequestHandler[];
/**
 * msw handlers that answer as Cloudflare's trace does: `key=value` lines.
 *
 * @example
 * server.use(...cloudflareHandlers({ ip: '198.51.100.1' }))
 */
declare function cloudflareHandlers({ ip }?: ProviderHandlerOptions): RequestHandler[];

export { FakeFileWriter, FakeIPGetter, cloudflareHandlers, failureHandlers, fileWriterSuite, icanhazipHandlers, ipGetterSuite, ipifyHandlers };
export type { Failure, FileWriterUnderTest, IPGetterUnderTest, ProviderHandlerOptions };
