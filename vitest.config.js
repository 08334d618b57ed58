import {defineConfig} from 'vitest/config'
import {releases} from './test/released/releases.js'

const minutes = 60_000
const project = (name, timeout, globalSetup, more) => ({
  test: {
    globalSetup,
    setupFiles: 'test/coverage/flush.js',
    name,
    include: [`test/${name}/**/*.test.js`],
    testTimeout: timeout,
    hookTimeout: timeout,
    // Node loads the built package itself, as it does for users.
    server: {deps: {external: [/\/dist\//]}},
    ...more,
  },
})

export default defineConfig({
  test: {
    // An expected file that a run wrote for itself would pass unread. `npm run test:update` writes.
    update: 'none',
    projects: [
      project('unit', minutes),
      project('install', 10 * minutes, 'test/support/pack.js'),
      project('e2e', 15 * minutes, 'test/support/pack.js'),
      ...Object.keys(releases).map((release) =>
        project('released', 10 * minutes, 'test/released/build.js', {
          name: `released-${release}`,
          provide: {release},
        }),
      ),
    ],
  },
})
