import {expect, test} from 'vitest'
import {oldestVersions} from '../../../packages/integrations/hosts/dist/shared/versions.js'
import {ranges} from '../../support/host-versions.js'

test.each(Object.entries(oldestVersions))(
  'the message about an old %s names the version in the manual',
  (host, version) => {
    expect(ranges.find((range) => range.host === host)?.oldest).toBe(version)
  },
)
