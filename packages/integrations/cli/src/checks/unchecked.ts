// What a check passes over, so that its summary can say so.
import {decodeFragment} from '@rehype-toc-kit/model/internal'
import {count} from '../io/terminal.js'

const reasons = {
  external: 'to other sites',
  outside: 'out of the folder or the --base',
  bare: 'without a fragment (see --check-pages)',
  unread: 'into files that were not read as HTML',
  redirect: 'to redirects that were not followed',
  route: 'to routes of a script',
  ignored: 'ignored',
}

export type Reason = keyof typeof reasons

export class Unchecked {
  readonly #counts = new Map<string, number>()

  add(reason: Reason): undefined {
    this.#counts.set(reason, (this.#counts.get(reason) ?? 0) + 1)
  }

  /** A line, or none. */
  describe(noun: string): string[] {
    const total = [...this.#counts.values()].reduce((sum, amount) => sum + amount, 0)
    const parts = Object.entries(reasons)
      .filter(([reason]) => this.#counts.has(reason))
      .map(([reason, words]) => `${this.#counts.get(reason)} ${words}`)
    return total > 0 ? [`${count(total, noun)} not checked: ${parts.join(', ')}`] : []
  }
}

/** Whether `--ignore-links` names a link, given the ways to write it. `*` stands for any text. */
export function ignoredBy(patterns: string[] = []): (...spellings: string[]) => boolean {
  if (patterns.length === 0) return () => false
  const sources = patterns.map((pattern) =>
    decodeFragment(pattern)
      .replace(/[$()+.?[\\\]^{|}]/g, '\\$&')
      .replace(/\*+/g, '.*'),
  )
  const whole = new RegExp(`^(?:${sources.join('|')})$`, 's')
  return (...spellings) =>
    spellings.some((link) =>
      [link, link.replace(/#.*/s, ''), link.replace(/^[^#]*/, '')].some(
        (part) => part !== '' && whole.test(decodeFragment(part)),
      ),
    )
}
