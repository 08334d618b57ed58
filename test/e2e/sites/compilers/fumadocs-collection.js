import {defineCollections} from 'fumadocs-mdx/macro'

export const pages = defineCollections({type: 'doc', dir: 'fumadocs', async: true})
