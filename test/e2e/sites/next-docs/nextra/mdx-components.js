import {Callout, Tabs} from 'nextra/components'
import {useMDXComponents as themeComponents} from 'nextra-theme-docs'

export const useMDXComponents = () => themeComponents({Callout, Tabs})
