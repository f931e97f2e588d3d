# frozen_string_literal: true

require 'json'
require 'asciidoctor/pdf'

# The Ruby half of the pdf package. It builds Asciidoctor's tree from the nodes that Java sends, and converts it.
module Manwright::Pdf
  THEME = -1

  # One volume. As the thread's job it answers the bridge's hooks, and receives the messages of its logger.
  class Job < Manwright::Job
    attr_reader :log
    attr_accessor :place

    def initialize settings, inlines, files
      super nil
      @settings, @deferred, @permitted = settings, inlines, files
      @log, @missing, @place = [], Set.new, THEME
    end

    def self.current
      Thread.current[:manwright]
    end

    def claim_page = false

    def messages = self

    def << message
      @log << [message[0], @place]
    end

    def missing_glyph character
      self << [format('the PDF font has no glyph for U+%04X', character.ord)] if @missing.add? character
    end

    # Java has checked and digested every file that may be read. The gem's own themes and fonts are free.
    def permit path
      full = File.absolute_path path
      return path if (@permitted.key? full) || (full.start_with? %(#{File.absolute_path Asciidoctor::PDF::ThemeLoader::DataDir}/))
      @place = THEME
      raise IOError, %('#{File.basename path}' is not a font, image or theme in the theme's folder)
    end

    # The converter keeps an image from a data URL in a temporary file.
    def own path
      @permitted[File.absolute_path path] = ''
    end

    def theme
      loader = Asciidoctor::PDF::ThemeLoader
      theme = loader.new.load (YAML.safe_load @settings['default-theme']), loader.load_theme
      return theme unless (file = @settings['theme'])
      # The gem's default lies under ours already, so a theme that extends it must not load it again.
      theme.__loaded__ = Set[(loader.resolve_theme_file)[0]]
      theme = loader.load_file file, theme, (File.dirname file)
      theme.delete_field :__loaded__
      theme.__dir__ = File.dirname file
      theme
    end

    # Converts the spans that Java deferred, whose marks are STX number ETX.
    def complete text, parent
      return text unless text&.include? "\u0002"
      text.gsub(/\u0002(\d+)\u0003/) { (inline @deferred[$1.to_i], parent).convert }
    end

    private

    def inline spec, parent
      attributes = spec['attributes'].dup
      text, type, target = attributes.values_at 'text', 'type', 'target'
      %w(terms see-also keys).each {|name| attributes[name] &&= attributes[name].split "\n" }
      case spec['context']
      when 'footnote'
        index = attributes['index'] = attributes['index'].to_i
        notes = parent.document.footnotes
        unless type || notes.any? {|note| note.index == index }
          notes << (Asciidoctor::Document::Footnote.new index, nil, (complete text, parent))
        end
      when 'indexterm'
        attributes['terms'] ||= []
      end
      Asciidoctor::Inline.new parent, spec['context'].to_sym, text, attributes: attributes, type: type&.to_sym, target: target
    end
  end

  # Text arrives in the converter's markup, and needs no substitution.
  module Prepared
    def apply_subs text, _subs = nil
      Job.current.complete text, self
    end

    def title
      apply_subs @title
    end
  end

  class Block < Asciidoctor::Block
    include Prepared

    def content
      @content_model == :compound ? super : (apply_subs +(attr 'text', ''))
    end
  end

  class Section < Asciidoctor::Section
    include Prepared

    def sections? = sections.any?
  end

  class List < Asciidoctor::List
    include Prepared
  end

  class Item < Asciidoctor::ListItem
    include Prepared
  end

  class Table < Asciidoctor::Table
    include Prepared
  end

  class Cell < Block
    def text = apply_subs(attr 'text', '')
    def colspan = (attr 'colspan').to_i
    def rowspan = (attr 'rowspan').to_i
    def inner_document = self
  end

  # Builds Asciidoctor's nodes.
  module Tree
    TEXT_BLOCKS = %w(paragraph listing verse).freeze

    def self.document spec, theme
      attributes = spec['attributes'].except 'title', 'id'
      attributes.update 'reproducible' => '', 'compress' => '', 'toc-title' => 'Contents', 'toc-max-pagenum-digits' => '4'
      document = Asciidoctor::Document.new [], backend: 'pdf', converter: Converter, safe: :safe, standalone: true,
        attributes: attributes, pdf_theme: theme
      document.parse
      document.id = spec['attributes']['id']
      document.instance_variable_set :@header, (Section.new document, 0)
      document.header.title = spec['attributes']['title'] || ''
      document.attributes.update 'doctitle' => document.header.title
      document.attributes.update attributes.slice 'outlinelevels'
      spec['children'].each {|child| document.blocks << (node document, child) }
      document
    end

    def self.node parent, spec
      attributes, children = spec['attributes'], spec['children']
      node = create parent, spec['context'], attributes
      node.attributes.update attributes
      node.id, node.title, node.style = attributes.values_at 'id', 'title', 'style'
      node.caption = attributes['caption']
      node.level = attributes['level'].to_i if attributes.key? 'level'
      case spec['context']
      when 'table'
        fill_table node, children
      when 'dlist'
        children.each do |entry|
          terms, description = entry['children']
          node.items << [terms['children'].map {|term| node(node, term) }, description && node(node, description)]
        end
      else
        node.style = node.style&.to_sym if Cell === node
        children.each {|child| node.blocks << node(node, child) }
      end
      node
    end

    def self.create parent, context, attributes
      case context
      when 'section' then (Section.new parent).tap {|section| section.sectname = attributes['name'] }
      when 'ulist', 'olist', 'colist', 'dlist' then List.new parent, context.to_sym
      when 'list_item' then Item.new parent, attributes['text']
      when 'table' then Table.new parent, attributes
      when 'cell' then Cell.new parent, :table_cell, content_model: :compound
      else Block.new parent, context.to_sym, content_model: (TEXT_BLOCKS.include? context) ? :simple : :compound
      end
    end

    def self.fill_table table, groups
      (table.attr 'widths', '').split.each_with_index do |width, index|
        table.columns << (Asciidoctor::Table::Column.new table, index, 'colpcwidth' => width.to_f)
      end
      table.rows.head, table.rows.body, table.rows.foot = groups.map do |group|
        group['children'].map {|row| row['children'].map {|cell| node table, cell } }
      end
      table.set_attr 'rowcount', (groups.sum {|group| group['children'].size })
    end
  end

  class Converter < Asciidoctor::PDF::Converter
    def convert node, name = nil, options = {}
      Job.current.place = node.attributes['place'].to_i if node.attributes.key? 'place'
      super
    end

    def convert_document document
      super
      Job.current.place = 0
    end

    # What follows the body is drawn from the theme.
    def ink_running_content(*)
      Job.current.place = THEME
      super
    end

    def add_dest_for_block node, **options
      super
      (node.attr 'aliases', '').split.each {|name| add_dest name, (node.attr 'pdf-destination') } if Section === node && !scratch?
    end

    def add_dest_for_top document
      super
      (document.attr 'aliases', '').split.each {|name| add_dest name, (dest_top 1) }
    end

    # A question stays with the start of its answer.
    def convert_list_item item, list, options = {}
      advance_page if (list.option? 'questions') && !at_page_top? && cursor < font_size * 6
      super
    end

    # The contents set a chapter's title apart, and give a man page's purpose beside it.
    def get_entries_for_toc node
      super.map do |section|
        next section unless section.level == 1 && !section.numbered_title.empty?
        title = %(<span class="chapter">#{section.numbered_title}</span>)
        title += %(\u00a0\u00a0 <span class="summary">#{section.attr 'summary'}</span>) if section.attr? 'summary'
        section.dup.tap {|entry| entry.define_singleton_method(:numbered_title) { title } }
      end
    end

    def resolve_image_path(*)
      return unless (path = super)
      Job.current.own path if @tmp_files.value? path
      Job.current.permit path
    end

    def font_path(*)
      (File.exist? (path = super)) ? (Job.current.permit path) : path
    end
  end

  Asciidoctor::PDF::ThemeLoader.singleton_class.prepend (Module.new do
    def load_file file, *rest
      super (Job.current.permit file), *rest
    end

    def resolve_theme_asset(*)
      Job.current.permit super
    end
  end)

  # As in a browser's img element, an SVG image loads no other file.
  Prawn::SVG::Loaders::File.prepend (Module.new do
    def from_url _url
      nil
    end
  end)

  Prawn::Text::Formatted::Box.prepend (Module.new do
    # The search for fallback fonts goes character by character, and doubles the time of a volume.
    def analyze_glyphs_for_fallback_font_support fragment
      fragment[:text].ascii_only? ? [fragment] : super
    end

    def wrap fragments
      fragments.each {|fragment| Job.current.permit fragment[:image_path] if fragment.key? :image_path }
      super
    end

    def find_font_for_this_glyph character, font, options = {}, fallbacks = [], *rest
      last = fallbacks.empty?
      found = super
      Job.current.missing_glyph character if last && character.match?(/[[:graph:]&&[^\p{Cf}]]/) && !(@document.font.glyph_present? character)
      found
    end
  end)

  # A line that breaks inside --an-option or a-command reads as two words, so no character counts as a hyphen.
  Prawn::Text::Formatted::LineWrap.prepend (Module.new do
    def hyphen _encoding = nil
      "\u0001"
    end
  end)

  def self.convert json
    spec = JSON.parse json
    document, inlines, files = spec['children']
    job = Thread.current[:manwright] = Job.new spec['attributes'], inlines['children'], files['attributes']
    begin
      converter = (tree = Tree.document document, job.theme).converter
      converter.convert tree
      [converter.render, job.log]
    rescue StandardError => e
      ['', job.log << [e.message , job.place]]
    ensure
      converter&.send :remove_tmp_files if converter&.state
      Thread.current[:manwright] = nil
    end
  end
end

Manwright::Pdf
