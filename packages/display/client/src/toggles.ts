// The hide and show buttons of html_toc and jekyll-toc-generator.

export function enableToggles(): void {
  prepare()
  // Before a key or a click acts, for a toggle that came with client-side navigation.
  addEventListener('click', prepare, true)
  addEventListener('keydown', prepare, true)
}

function prepare(): void {
  for (const toggle of document.querySelectorAll<HTMLElement>(
    ':is([id^=__toc_toggle],[id^=toctogglelink]):not([role])',
  )) {
    const list = toggle.closest('div')?.nextElementSibling as HTMLElement
    const hideLabel = toggle.textContent
    const showLabel = toggle.dataset.showLabel ?? (toggle.tagName === 'A' ? 'show' : 'Show')
    toggle.setAttribute('role', 'button')
    toggle.tabIndex = 0
    toggle.ariaExpanded = 'true'
    // This replaces html_toc's inline call of a function that the page may not have.
    toggle.onclick = () => {
      const isOpen = toggle.ariaExpanded !== 'true'
      toggle.ariaExpanded = `${isOpen}`
      toggle.textContent = isOpen ? hideLabel : showLabel
      list.style.display = isOpen ? 'block' : 'none'
      return false
    }
    toggle.onkeydown = ({key}) => {
      if (key !== 'Enter' && key !== ' ') return true
      toggle.click()
      return false
    }
  }
}
