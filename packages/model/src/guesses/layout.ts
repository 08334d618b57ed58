// The parts of a theme, by the names that themes give them. `at: 'auto'` also asks for their structure.

import {classesOf, getAttribute} from '../tree/attributes.js'
import {nameOf, type Tag} from '../tree/nodes.js'

/** A date, an author or a subtitle. */
export function hasBylineName(node: Tag): boolean {
  const names =
    /(meta(data)?|(\b|_)date|authors?|byline|sub-?(title|head|heading)|tagline)(?![a-z])/
  return names.test(
    String(classesOf(node))
      .replace(/[A-Z](?![A-Z])/g, '-$&')
      .toLowerCase(),
  )
}

/** Comments, related posts or buttons to share. */
export function isAfterwordName(name: string): boolean {
  return /(\b|_)(comments|related|share)(\b|_)/i.test(name)
}

export function isNotFoundTitle(title: string): boolean {
  return /^((error )?404|(404\W+)?(page )?not found)\W*$/i.test(title)
}

const boxTags = /^(aside|blockquote|details|[dou]l|figure|h[1-6]|header|hgroup|li|p)$/

const boxNames =
  /callout|admonition|\balert\b|(^|,)(note|tip|info|warning|caution|aside|tab(s|-?(item|pane|panel|content))?|tabbed-set)(,|$)/i

/** Whether it sets its content apart from the text around it. */
export function isSetApart(node: Tag): boolean {
  const name = nameOf(node)
  const names = [name, getAttribute(node, 'role'), classesOf(node)]
  return boxTags.test(name) || boxNames.test(String(names))
}
