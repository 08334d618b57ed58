/** The nearest box that scrolls both nodes. There is none where only the window does. */
export function scrollerOf(node: Element, other = node): HTMLElement | undefined {
  const parent = node.parentElement
  if (!parent || parent === document.documentElement) return undefined
  const scrolls =
    /auto|scroll/.test(getComputedStyle(parent).overflowY) &&
    // Without a doctype, the body's `clientHeight` is the window's.
    parent.scrollHeight > parent.offsetHeight &&
    // A wrapper as tall as its content may overflow by a shadow or a tooltip.
    parent.offsetHeight < innerHeight * 2 &&
    parent.contains(other) &&
    // The body hands its `overflow` to the window, unless the root has its own.
    (parent !== document.body || getComputedStyle(document.documentElement).overflow !== 'visible')
  return scrolls ? parent : scrollerOf(parent, other)
}

/** Scroll only the sidebar: `scrollIntoView` would move the page as well. */
export function reveal(link: Element, target: Element | null = null): void {
  const sidebar = scrollerOf(link)
  if (!sidebar || sidebar.contains(target)) return
  const box = sidebar.getBoundingClientRect()
  const {top, bottom} = link.getBoundingClientRect()
  if (top < box.top || bottom > Math.min(box.bottom, innerHeight)) {
    sidebar.scrollTop += top - box.top - box.height / 2
  }
}
