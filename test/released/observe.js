// What a user could rely on in a result. Wording, and fields added since, are left out.
import {run} from '../support/pipelines.js'
import {release} from './release.js'

export const pick = (object, keys) =>
  object && Object.fromEntries(keys.split(' ').map((key) => [key, object[key]]))

export const entriesOf = (toc) =>
  toc?.map((entry) => ({
    ...pick(entry, release.entryFields),
    children: entriesOf(entry.children),
  }))

export const warningsOf = (messages) =>
  messages.map((message) => pick(message, 'source ruleId line column fatal'))

export const resultOf = ({html, toc, messages = []}) => ({
  html,
  toc: entriesOf(toc),
  warnings: warningsOf(messages),
})

/** Run rehype plugins in a real pipeline. */
export const piped = (plugins, {input, via, matter}) => resultOf(run(input, {via, matter, plugins}))

/** The classes of the error that a wrong call throws. */
export function refusal(call) {
  try {
    call()
  } catch (error) {
    const {name, limit} = error
    return {name, limit, classes: [TypeError, RangeError].map((type) => error instanceof type)}
  }
  throw new Error(`This is not refused: ${call}`)
}
