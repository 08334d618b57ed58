# Runs the real jekyll-toc on a JSON array of {html, config}, and prints what each filter gives.
require 'cgi'
require 'json'
require 'jekyll'
require 'jekyll-toc'

results = JSON.parse($stdin.read.force_encoding('UTF-8')).map do |page|
  parser = -> { Jekyll::TableOfContents::Parser.new(page['html'], page['config']) }
  start = Process.clock_gettime(Process::CLOCK_MONOTONIC)
  toc = parser.call.toc
  milliseconds = (Process.clock_gettime(Process::CLOCK_MONOTONIC) - start) * 1000
  next { milliseconds: milliseconds } if ARGV.include?('--time')

  { toc: toc, toc_only: parser.call.build_toc, inject_anchors: parser.call.inject_anchors_into_html }
end
puts JSON.generate(results)
