# frozen_string_literal: true

# The Ruby half of the asciidoc package. Each hook acts only on a thread that is reading a page.
module Manwright
  # The state of one page. `feed` is its Java IncludeFeed.
  class Job
    attr_reader :feed, :messages, :inlines, :texts, :files, :numbers, :cell_lines

    def initialize feed
      @feed = feed
      @messages, @inlines, @texts, @files, @numbers, @cell_lines = [], [], [], [], [], []
      @claimed = false
    end

    # The first reader reads the page. Later ones read an include at the start of a table cell.
    def claim_page
      @claimed ? false : (@claimed = true)
    end

    def start
      Thread.current[:manwright] = self
    end

    def finish
      Thread.current[:manwright] = nil
    end

    def load text, attributes, backend, registry
      options = { safe: :safe, sourcemap: true, standalone: true, backend: backend, attributes: attributes,
                  base_dir: attributes['docdir'], extension_registry: registry, converter: (Marker.new @inlines) }
      Asciidoctor.load text, options
    end
  end

  # Stands in for a converter. A span becomes <STX n>text<STX /n>, where n finds its node again.
  # The marks look like tags so that later substitutions treat them as they treat HTML.
  class Marker
    def initialize inlines
      @inlines = inlines
    end

    def convert node, _transform = nil, _options = nil
      return node.content.to_s unless node.inline?
      number = @inlines.size
      @inlines << node
      restore_passthroughs node unless node.context == :quoted
      %(<\u0002#{number}>#{node.text}<\u0002/#{number}>)
    end

    private

    # Asciidoctor restores passthroughs in the text that we return, which holds no targets or attributes.
    def restore_passthroughs node
      restore = lambda do |value|
        next value.map(&restore) if Array === value
        String === value && (value.include? "\u0096") ? (node.parent.restore_passthroughs value) : value
      end
      node.target = restore[node.target]
      node.attributes.transform_values!(&restore)
    end
  end

  # Asciidoctor's line numbers go wrong where a list or block spans includes. This reader numbers the lines as it
  # hands them on, and records each one's file. A cursor without a file holds such a running number.
  module PageReader
    def initialize document, data = nil, cursor = nil, options = {}
      @job = Thread.current[:manwright]
      @running = @job&.claim_page
      @count = 0
      @in_directive = false
      super
      @file = '0.adoc' if @running
    end

    def shift
      return super unless (job = @job) && !@in_directive
      number = @lineno
      return unless (line = super)
      if !@running
        job.cell_lines << [line, @file, number]
      else
        unless job.texts[@count] == line
          job.texts[@count] = line
          job.files[@count] = @file
          job.numbers[@count] = number
        end
        @count += 1
      end
      line
    end

    # A line that has been looked at needs no second look.
    def has_more_lines?
      @look_ahead > 0 && !@lines.empty? ? true : super
    end

    def unshift line
      @count -= 1 unless @in_directive
      super
    end

    def unshift_all lines
      @count -= lines.size
      super
    end

    def cursor
      @running && !@in_directive ? (Asciidoctor::Reader::Cursor.new nil, @dir, @path, @count + 1) : super
    end

    def cursor_at_prev_line
      @running ? (Asciidoctor::Reader::Cursor.new nil, @dir, @path, @count) : super
    end

    def cursor_at_line number
      @running ? (Asciidoctor::Reader::Cursor.new nil, @dir, @path, @count + 1 + number - @lineno) : super
    end

    def mark
      @running ? (@mark = nil, @dir, @path, @count + 1) : super
    end

    private

    def process_line line
      return super unless @job
      unless @skipping || (line.end_with? ']')
        # No directive: all that is left to do is to count the line as seen.
        @look_ahead += 1 if @process_lines
        return line
      end
      begin
        @in_directive = true
        super
      ensure
        @in_directive = false
      end
    end

    def preprocess_include_directive target, attrlist
      return super unless @job
      name = @document.sub_attributes target, attribute_missing: 'skip'
      return super if include_processors? && @include_processor_extensions.any? {|it| it.instance.handles? name }
      attributes = @document.parse_attributes attrlist, [], sub_input: true
      excerpt = @job.feed.include @file.to_s, @lineno, name, attributes['lines'].to_s,
        (attributes['tag'] || attributes['tags']).to_s, attributes['encoding'].to_s, (attributes.key? 'optional-option')
      shift
      push_include excerpt.text, excerpt.key, excerpt.path, 1, attributes if excerpt
      true
    end
  end

  # A term without text, such as an unanswered question, would take the next heading for its text.
  module HeadingEndsList
    def read_lines_for_list_item reader, list_type, sibling_trait = nil, has_text = true
      if !has_text && PageReader === reader && Thread.current[:manwright] && reader.peek_line == ''
        return [] unless (blanks = reader.skip_blank_lines)
        first, second = reader.peek_lines 2
        return [] if is_section_title? first, second
        reader.unshift_lines [''] * blanks
      end
      super
    end
  end

  # The runtime has one logger, so it files each message under the page of its thread.
  class PageLogger < ::Logger
    def initialize
      super nil
      self.level = WARN
    end

    def add severity, message = nil, fallback = nil
      return true if severity < WARN || !(job = Thread.current[:manwright])
      message ||= block_given? ? yield : fallback
      text, cursor = Hash === message ? [message[:text], message[:source_location]] : message
      job.messages << [text.to_s, cursor]
      true
    end
  end

  # Our extensions keep no state, so unless the user has added some, all pages share one activation.
  def self.registry macro, tree, block
    group = proc do
      inline_macro macro, 'linkgit'
      tree_processor tree
      block block, 'synopsis'
    end
    registry = Asciidoctor::Extensions.create(&group)
    if Asciidoctor::Extensions.groups.empty?
      registry.activate nil
      registry.define_singleton_method(:activate) {|_document| self }
    else
      registry.define_singleton_method(:activate) {|document| Asciidoctor::Extensions.create(&group).activate document }
    end
    registry
  end

  def self.job feed
    Job.new feed
  end

  Asciidoctor::PreprocessorReader.prepend PageReader
  Asciidoctor::Parser.singleton_class.prepend HeadingEndsList
  Asciidoctor::LoggerManager.logger = PageLogger.new
end

Manwright
