# frozen_string_literal: true

# Skips the regular expressions that cannot match. Looking for a fixed string first is far cheaper, and changes no
# result. A pattern that is not listed here is always tried.
module Manwright
  module InlineShortcuts
    QUOTE_NEEDLES = { strong: '*', double: '`', single: '`', mark: '#', superscript: '^', subscript: '~' }.freeze
    QUOTES = Asciidoctor::QUOTE_SUBS.to_h do |compat, rules|
      needled = rules.map do |type, scope, pattern|
        needle = QUOTE_NEEDLES[type] || (compat ? '+' : '`' if type == :monospaced) ||
          ((pattern.source.include? "'") ? "'" : '_' if type == :emphasis) || ''
        [scope == :unconstrained && type != :superscript && type != :subscript ? needle * 2 : needle, type, scope, pattern]
      end
      [compat, needled]
    end.freeze
    REPLACEMENT_NEEDLES = ['(C)', '(R)', '(TM)', '--', '...', "`'", "'", '-&gt;', '=&gt;', '&lt;-', '&lt;=', 'amp;'].freeze
    REPLACEMENTS = Asciidoctor::REPLACEMENTS.map do |rule|
      typed = rule[0].source.delete '\\'
      [REPLACEMENT_NEEDLES.find {|needle| typed.include? needle } || '', *rule]
    end.freeze

    def sub_quotes text
      QUOTES[@document.compat_mode].each do |needle, type, scope, pattern|
        text = text.gsub(pattern) { convert_quoted_text $~, type, scope } if text.include? needle
      end
      text
    end

    def sub_replacements text
      REPLACEMENTS.each do |needle, pattern, replacement, restore|
        text = text.gsub(pattern) { do_replacement $~, replacement, restore } if text.include? needle
      end
      text
    end

    def sub_macros text
      return text unless (text.include? '[') || (text.include? '((') || (text.include? '://') || (text.include? '@') ||
        (text.include? '&lt;&lt;') || ((text.include? '"') && (text.include? '&gt;'))
      super
    end
  end

  module BlockShortcuts
    def is_sibling_list_item? line, list_type, sibling_trait
      return false if list_type == :dlist && !(line.include? '::') && !(line.include? ';;')
      super
    end
  end

  Asciidoctor::AbstractNode.prepend InlineShortcuts
  Asciidoctor::Parser.singleton_class.prepend BlockShortcuts
end
