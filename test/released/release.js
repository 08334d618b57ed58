// The release that this run compares with.
import {inject} from 'vitest'
import {releases, rootsOf} from './releases.js'

const version = inject('release')
const versions = Object.keys(releases)

export const release = {version, ...releases[version]}
export const roots = rootsOf(version)

/** Whether the release has what came with version `first`. */
export const since = (first) => versions.indexOf(version) >= versions.indexOf(first)
