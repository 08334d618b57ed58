export interface ScrollSpyOptions {
  /**
   * Selects the lists whose links are followed.
   * @default '[data-toc],#toc,#__toc'
   */
  selector?: string | undefined
}

const attribute = 'aria-current'
// The client is held to 1.5 kB, so one listener on the window hears all of these.
const events = ['scroll', 'resize', 'hashchange', 'click', 'load']

/**
 * Set `aria-current="location"` on the link of the section being read.
 * Gives a function that stops it. On a server it does nothing.
 */
export function scrollSpy({
  selector = '[data-toc],#toc,#__toc',
}: ScrollSpyOptions = {}): () => void {
  if (typeof document === 'undefined') return () => {}
  let marked: Element[] = []
  let frame = 0

  const mark = (links: Element[]): void => {
    for (const link of marked) if (!links.includes(link)) link.removeAttribute(attribute)
    for (const link of links) {
      if (link.hasAttribute(attribute)) continue
      link.setAttribute(attribute, 'location')
      reveal(link)
    }
    marked = links
  }

  // Links are looked up each time, which is what makes it outlast client-side navigation.
  const update = (): void => {
    frame = 0
    const links = [...document.querySelectorAll<HTMLAnchorElement>(`:is(${selector}) a[href*="#"]`)]
    const targets = links.map((link) => link.pathname === location.pathname && targetOf(link.hash))
    const current = findCurrent(targets)
    mark(links.filter((_, index) => current && targets[index] === current))
  }
  const schedule = (): void => {
    frame ||= requestAnimationFrame(update)
  }

  const observer = new MutationObserver(schedule)
  observer.observe(document, {childList: true, subtree: true})
  for (const name of events) addEventListener(name, schedule, true)
  schedule()

  return () => {
    observer.disconnect()
    for (const name of events) removeEventListener(name, schedule, true)
    cancelAnimationFrame(frame)
    mark([])
  }
}

function targetOf(hash: string): Element | null {
  const id = hash.slice(1)
  try {
    return document.getElementById(id) ?? document.getElementById(decodeURIComponent(id))
  } catch {
    // A `%` that starts no escape.
    return null
  }
}

function findCurrent(targets: Array<Element | null | false>): Element | undefined {
  const shown = targets.filter(
    (target): target is Element => !!target && target.getClientRects().length > 0,
  )
  const [first] = shown
  if (!first) return undefined
  const root = document.documentElement
  const scroller = scrollerOf(first) ?? root
  const {scrollTop, clientHeight, scrollHeight} = scroller
  const origin = scroller === root ? 0 : scroller.getBoundingClientRect().top
  const topOf = (target: Element): number => target.getBoundingClientRect().top - origin
  // A heading is reached where a jump would put it.
  const line =
    (Number.parseFloat(getComputedStyle(scroller).scrollPaddingTop) || 0) +
    (Number.parseFloat(getComputedStyle(first).scrollMarginTop) || 0)
  const left = scrollHeight - clientHeight - scrollTop

  const linked = targetOf(location.hash)
  const named = shown.find((target) => target === linked)
  const offset = named ? topOf(named) - line : -9
  // The reader asked for this one, and the page has got as close to it as it can.
  if (offset > -9 && offset < (left < 2 ? clientHeight - line : 9)) return named
  // The last headings never get to the line, so near the end the line comes down to meet them.
  const reach = Math.max(0, Math.min(scrollTop, clientHeight - line) - left * 2)
  const limit = left < 2 && scrollTop ? clientHeight : line + 16 + reach
  return shown.findLast((target) => topOf(target) < limit) ?? first
}

function scrollerOf(node: Element): Element | undefined {
  const parent = node.parentElement
  if (!parent || parent === document.body) return undefined
  const scrolls =
    parent.scrollHeight > parent.clientHeight &&
    /auto|scroll/.test(getComputedStyle(parent).overflowY)
  return scrolls ? parent : scrollerOf(parent)
}

/** Scroll only the sidebar: `scrollIntoView` would move the page as well. */
function reveal(link: Element): void {
  const sidebar = scrollerOf(link)
  if (!sidebar || sidebar.contains(targetOf((link as HTMLAnchorElement).hash))) return
  const box = sidebar.getBoundingClientRect()
  const {top, bottom} = link.getBoundingClientRect()
  if (top < box.top || bottom > Math.min(box.bottom, innerHeight)) {
    sidebar.scrollTop += top - box.top - box.height / 2
  }
}
