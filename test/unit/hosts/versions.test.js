import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {oldestVersions} from '../../../packages/integrations/hosts/dist/shared/versions.js'
import {newest, oldest, ranges} from '../../support/host-versions.js'

test.each(Object.entries(oldestVersions))(
  'the message about an old %s names the version in the manual',
  (host, version) => {
    expect(ranges.find((range) => range.host === host)?.oldest).toBe(version)
  },
)

test('the unit tests run the ends of Sätteri’s range', () => {
  const {devDependencies} = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)))
  expect(devDependencies['satteri-oldest']).toBe(`npm:${oldest('satteri')}`)
  expect(`satteri@${devDependencies.satteri}`).toBe(newest('satteri'))
})
