import { readFileSync } from 'node:fs'
import { BrowserErrorCaptureEnum, GlobalWindow, type Window } from 'happy-dom'
import { onTestFinished, vi } from 'vitest'

const HTML: string = readFileSync(new URL('../../page/index.html', import.meta.url), 'utf8')
// The white space between tags would be half of the nodes to build and to search.
const BODY: string = HTML.slice(HTML.indexOf('<body>')).replaceAll(/>\n\s*</g, '><')

// Node.js has the rest of what the page uses, such as File, URL and AbortController.
const DOM_GLOBALS = [
  'document',
  'history',
  'innerHeight',
  'location',
  'sessionStorage',
  'HTMLButtonElement',
  'HTMLDialogElement',
  'HTMLElement',
  'HTMLFormElement',
  'HTMLImageElement',
  'HTMLInputElement',
  'HTMLLIElement',
  'HTMLProgressElement',
  'HTMLTemplateElement',
] as const

/**
 * A happy-dom window with the page's HTML, whose globals last for one test. vitest's `environment` would share
 * one window, and its listeners, among the tests of a file.
 */
export function openWindow(url: string): Window {
  // A plain `Window` would also make a V8 context, for scripts that it never runs.
  const window = new GlobalWindow({
    url,
    settings: {
      disableJavaScriptFileLoading: true,
      disableCSSFileLoading: true,
      errorCapture: BrowserErrorCaptureEnum.disabled,
    },
  })
  window.document.body.innerHTML = BODY
  for (const name of DOM_GLOBALS) vi.stubGlobal(name, window[name])
  vi.stubGlobal('addEventListener', window.addEventListener.bind(window))
  // Node's own would reach the pages of other tests. A browser test tries two tabs.
  vi.stubGlobal('BroadcastChannel', function () {
    return { addEventListener() {}, postMessage() {} }
  })
  // With real timers, a retry could outlive its test and use the network of the next.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(async () => {
    vi.useRealTimers()
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
    await window.happyDOM.close()
  })
  return window
}

/** Stubs `IntersectionObserver`, because happy-dom has no layout. Call the result to scroll to what is observed. */
export function stubScrolling(): (isIntersecting?: boolean) => void {
  type Listener = (entries: { isIntersecting: boolean }[]) => void
  const observing = new Set<Listener>()
  vi.stubGlobal('IntersectionObserver', function (listener: Listener) {
    return { observe: () => observing.add(listener), disconnect: () => observing.delete(listener) }
  })
  return (isIntersecting = true) => observing.forEach((listener) => listener([{ isIntersecting }]))
}
