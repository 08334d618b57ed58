// The exports that check options.
import {released} from '../kits.js'
import {pick, refusal} from '../observe.js'
import {tag} from './forms.js'

const values = [
  ...[true, false, null, -1, 0, 1, 2.5, 6, 7, '', 'word', '#id', 'x!', '.class', '[['],
  ...[[], ['word'], [2, 3], [3, 2], {}, {href: '#'}, tag('b'), () => {}],
]

/** What a rule accepts. The released one names the choices and keys to try, so both may grow. */
function verdictsOf(rule, old, mayWiden = false) {
  const tried = [...values, ...(old.choices ?? [])].filter((it) => !mayWiden || old.accepts(it))
  return {
    accepts: tried.map((value) => rule.accepts(value)),
    choices: old.choices?.map((choice) => rule.choices.includes(choice)),
    expected: typeof rule.expected,
    schema: old.schema && schemaOf(rule.schema, old.schema, mayWiden),
  }
}

const schemaOf = (schema, old, mayWiden) =>
  Object.fromEntries(
    Object.keys(old).map((key) => [key, verdictsOf(schema[key], old[key], mayWiden)]),
  )

/** An option may come to take more values, but never fewer. */
const schemaCalls = Object.values(released.umbrella)
  .flatMap(Object.entries)
  .filter(([name]) => name.endsWith('Schema'))
  .map(([name, old]) => [name, (schema) => schemaOf(schema, old, true)])

/** The rules, with one made by each of the makers among them. */
const everyRule = (rules) => ({
  ...rules,
  rule: rules.rule('six', (value) => value === 6),
  pattern: rules.pattern('a class', /^\./),
  integer: rules.integer('1 to 6', 1, 6),
  either: rules.either(rules.off, rules.oneOf('a')),
  oneOrMany: rules.oneOrMany(rules.level),
  oneOf: rules.oneOf('a', 'b'),
})

/** Whether what a build throws is of the class that it exports. */
function catches(type, call) {
  try {
    return call()
  } catch (error) {
    return error instanceof type
  }
}

const {core: old} = released.umbrella

export const optionCalls = {
  ...Object.fromEntries(schemaCalls),
  rules: (rules) => schemaOf(everyRule(rules), everyRule(old.rules)),
  hastContentRule: (rule) => verdictsOf(rule, old.hastContentRule),
  checkOptions(check, {core}) {
    const inner = {expected: 'an object', accepts: core.isRecord, schema: core.levelSchema}
    const schema = {a: core.rules.boolean, inner}
    return [
      check(null, schema),
      check({a: undefined, inner: {minLevel: 2, maxLevel: undefined}}, schema),
      [1, {a: 1}, {b: 1}, {inner: {minLevel: 0}}].map((given) =>
        refusal(() => check(given, schema)),
      ),
    ]
  },
  toLevels: (toLevels) => [
    [{}, {minLevel: 2, maxLevel: 3}].map((given) => pick(toLevels(given), 'minLevel maxLevel')),
    refusal(() => toLevels({minLevel: 3, maxLevel: 2}, ['from', 'to'])),
  ],
  toScanSettings: (toScanSettings) =>
    [{}, {within: 'main', enabled: false, raw: false, hrefPrefix: '/#'}].map((given) => {
      const settings = toScanSettings(given)
      const {within} = settings
      return {
        ...pick(settings, 'enabled raw hrefPrefix'),
        within: within && [within.selector, within.matches(tag('main')), within.matches(tag('p'))],
      }
    }),
  isRecord: (isRecord) => values.map((value) => isRecord(value)),
  show: (show) => ['a', 1, null, [1], {a: 1}].map((value) => show(value)),
  nearest: (nearest) => ['max_levl', 'other'].map((word) => nearest(word, ['within', 'maxLevel'])),
  OptionError: (OptionError, kit) => [
    refusal(() => {
      throw new OptionError('mine')
    }),
    new OptionError('mine').message.includes('mine'),
    catches(OptionError, () => kit.toc.default({wrong: 1})),
    catches(OptionError, () => kit.slug.default({wrong: 1})),
  ],
  LimitError: (LimitError, kit) => [
    refusal(() => {
      throw new LimitError('maxDepth', 'Mine')
    }),
    catches(LimitError, () => kit.html.addToc('<p>A', {maxBytes: 1})),
    catches(LimitError, () => kit.html.addToc('<b><b><b>A', {maxDepth: 1})),
  ],
}
