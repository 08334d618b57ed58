// One ordinary page in each form, for the cases that vary the call and not the page.
const markdown = `# Guide

See [below](#use) and [nowhere](#usage).

## Use \`run()\` *now*

### Größe {#size .wide}

## Use

<div class="card">

#### In a [link](#guide)

</div>

## Use

## Own
{: #mine .lined}

<h2 id="old"><a class="anchor" href="#old">#</a>Linked</h2>

<h2 id="new"><a class="anchor" href="#gone">#</a>Renamed</h2>

<p id="note"><a name="legacy"></a>Note</p>

<h3 id="note">Repeat</h3>

## Hidden {#secret} [!toc]

## Unlisted
{:.no_toc}
`

const html = `<h1>Guide</h1>
<p>See <a href="#use">below</a> and <a href="#usage">nowhere</a>.</p>
<h2>Use <code>run()</code> <em>now</em></h2>
<h3>Gr&ouml;ße {#size .wide}</h3>
<H2 class=plain>Use</H2>
<div class="card"><h4>In a <a href="#guide">link</a></h4></div>
<h2>Use</h2>
<h2>Own</h2>
<p>{: #mine .lined}</p>
<h2 id="old"><a class="anchor" href="#old">#</a>Linked</h2>
<h2 id="new"><a class="anchor" href="#gone">#</a>Renamed</h2>
<p id="note"><a name="legacy"></a>Note</p>
<h3 id="note">Repeat</h3>
<h2>Hidden {#secret} [!toc]</h2>
<h2>Unlisted</h2>
<p>{:.no_toc}</p>
`

const mdx = `export const meta = {}

${markdown
  .replace(/\{#(\w+).*?\}/g, '{/* #$1 */}')
  .replace(/\n\{:.*/g, '')
  .replaceAll('class=', 'className=')}
<Tabs>
  <h2>
    Version {2}
  </h2>
</Tabs>
`

export const sampleHtml = html

export const samples = [
  {via: 'html', input: html},
  {via: 'markdown', input: markdown},
  {via: 'mdx', input: mdx},
]
