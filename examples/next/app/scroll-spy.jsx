'use client'

import {useEffect} from 'react'
import {copyLinks, scrollSpy} from 'rehype-toc-kit/client'

export function ScrollSpy() {
  useEffect(() => scrollSpy(), [])
  useEffect(() => copyLinks(), [])
  return null
}
