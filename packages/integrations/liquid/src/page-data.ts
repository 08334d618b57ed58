// The data that a page is rendered with, whatever its templates assign, loop over or hide.
import type {Context, Emitter, Liquid} from 'liquidjs'

/** Gives the value at a path such as `'site', 'toc'`, or `undefined`. */
export type LookUp = (...path: string[]) => unknown

/** `{% render %}` hides the page but passes on the options, so that object has to lead back. */
const pagesByOptions = new WeakMap<object, Context>()

/** Let `pageDataOf` see through `{% render %}`. What the partial itself sees stays the same. */
export function followRender(engine: Liquid): void {
  replaceRender(engine)
  if (seesThroughRender(engine)) return
  console.warn(
    '[rehype-toc-kit] With this version of LiquidJS the filters cannot see the page’s settings ' +
      'in every template: use LiquidJS 10, from 10.6.2',
  )
}

/** All of this leans on LiquidJS's insides, so try it on an engine of the same version. */
function seesThroughRender(engine: Liquid): boolean {
  const partial = '{{ 0 | probe }}'
  const fs = {
    exists: async () => true,
    existsSync: () => true,
    readFile: async () => partial,
    readFileSync: () => partial,
    resolve: (_folder: string, file: string) => file,
  }
  try {
    const trial = new (engine.constructor as typeof Liquid)({fs, relativeReference: false})
    replaceRender(trial)
    trial.registerFilter('probe', function () {
      return pageDataOf(this.context)('setting')
    })
    return trial.parseAndRenderSync("{% render 'partial' %}", {setting: 'seen'}) === 'seen'
  } catch {
    return false
  }
}

function replaceRender(engine: Liquid): void {
  const Render = engine.tags?.render
  if (!Render) return
  const {render} = Render.prototype
  engine.registerTag(
    'render',
    class extends Render {
      override render(context: Context, emitter: Emitter): unknown {
        if (!pagesByOptions.has(context.opts)) {
          // All pages share the engine's options, and several may render at once.
          context.opts = {...context.opts}
          pagesByOptions.set(context.opts, context)
        }
        return render.call(this, context, emitter)
      }
    },
  )
}

export function pageDataOf(context: Context): LookUp {
  const {environments, opts, globals, ownPropertyOnly} = pagesByOptions.get(context.opts) ?? context
  const Bare = context.constructor as typeof Context
  const bare = new Bare(environments, opts, {globals, ownPropertyOnly, strictVariables: false})
  return (...path) => bare.getSync(path) ?? undefined
}
