<script>
import 'rehype-toc-kit/style.css'
import {renderToc} from 'rehype-toc-kit/render'

export let tocEntries = []
</script>

<aside style="float: right">{@html renderToc(tocEntries, {title: 'On this page'})}</aside>
<main style="margin-left: 3rem"><slot /></main>
