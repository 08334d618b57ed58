import {findCurrent} from './find-current.js'
import {type Links, linksTo, outdatesLinks, readLinks, targetOf, targetsOf} from './links.js'
import {reveal} from './scrollers.js'

export interface ScrollSpyOptions {
  /**
   * Selects the lists whose links are followed.
   * @default '[data-toc],#toc,#__toc'
   */
  selector?: string | undefined
}

const attribute = 'aria-current'
// The spy is held to 2 kB, so one listener on the window hears all of these.
const events = ['scroll', 'resize', 'hashchange', 'click', 'toggle', 'load']

/**
 * Set `aria-current="location"` on the link of the section being read.
 * Gives a function that stops it. On a server it does nothing.
 */
export function scrollSpy({
  selector = '[data-toc],#toc,#__toc',
}: ScrollSpyOptions = {}): () => void {
  if (typeof document === 'undefined') return () => {}
  let links: Links
  let targets: Element[]
  let folding: Iterable<Element> = []
  /** The page that those three were read on, until they are out of date. */
  let path: string
  let marked: Element[] = []
  let frame = 0

  const mark = (current: Element[], target?: Element): void => {
    // The style could ask `:has()` instead, but that restyles a whole list at each new section.
    for (const list of folding) list.toggleAttribute('data-folded', !!target)
    for (const link of marked) if (!current.includes(link)) link.removeAttribute(attribute)
    for (const link of current) {
      if (link.hasAttribute(attribute)) continue
      link.setAttribute(attribute, 'location')
      reveal(link, target)
    }
    marked = current
  }

  const update = (): void => {
    frame = 0
    if (path !== location.pathname) {
      path = location.pathname
      links = readLinks(selector)
      targets = targetsOf(links)
      folding = document.querySelectorAll(`.toc-fold:has(:is(:is(${selector}) a))`)
    }
    const target = findCurrent(targets, targetOf(location.hash))
    mark(linksTo(target, links, selector), target)
  }
  const schedule = (): void => {
    frame ||= requestAnimationFrame(update)
  }

  // Client-side navigation replaces the lists, or only rewrites their attributes.
  const observer = new MutationObserver((changes) => {
    if (changes.some((change) => outdatesLinks(change, selector))) path = ''
    schedule()
  })
  observer.observe(document, {
    childList: true,
    subtree: true,
    attributeOldValue: true,
    attributeFilter: ['id', 'name', 'href', 'class', 'data-toc'],
  })
  for (const name of events) addEventListener(name, schedule, true)
  schedule()

  return () => {
    observer.disconnect()
    for (const name of events) removeEventListener(name, schedule, true)
    cancelAnimationFrame(frame)
    mark([])
  }
}
