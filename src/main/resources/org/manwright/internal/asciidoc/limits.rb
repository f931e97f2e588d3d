# frozen_string_literal: true

# Refuses the markup with which a few bytes ask Asciidoctor for gigabytes, before it starts on them.
module Manwright
  # The message is the fault and the remedy, on a line each. No `rescue` of Asciidoctor's catches it.
  class PastLimit < Exception; end

  class Job
    EXPANSION = 16 << 20
    COLUMNS = 1000
    IMPLIED_CELLS = 100_000
    INDENTATION = 100

    def out_of_time seconds
      PastLimit.new "the page was not read within #{seconds} seconds\n" \
        'Look here for a very long paragraph or line with markup that is never closed, or raise source.time-limit.'
    end

    def expand characters
      return unless (@expanded = (@expanded || 0) + characters) > EXPANSION
      raise PastLimit, "the page's attribute references expand to more than 16 MiB\n" \
        'Look for attributes that repeat each other.'
    end

    def imply_cells across, down = 1
      raise PastLimit, "a table has more than #{COLUMNS} columns\nCorrect the number, or split the table." if across > COLUMNS
      return unless (@cells = (@cells || 0) + across * down) > IMPLIED_CELLS
      raise PastLimit, "the page's tables span or repeat more than #{IMPLIED_CELLS} cells\nCorrect the numbers before + and *."
    end

    def indent columns
      return unless columns > INDENTATION
      raise PastLimit, "an indent or a tab size is more than #{INDENTATION} columns\nCorrect the number."
    end
  end

  module ParserLimits
    def parse_colspecs records
      if (job = Thread.current[:manwright])
        plain = records.delete ' '
        counts = (plain.match? /\A\d+\z/) ? [plain.to_i] : (plain.split(/[,;]/, -1).map {|it| (it.include? '*') ? [it.to_i, 1].max : 1 })
        job.imply_cells counts.sum
      end
      super
    end

    def parse_cellspec line, position = :end, delimiter = nil
      result = super
      if (spec = result[0]) && (job = Thread.current[:manwright]) && (spec['colspan'] || spec['rowspan'] || spec['repeatcol'])
        job.imply_cells [spec['colspan'] || spec['repeatcol'] || 1, 1].max, [spec['rowspan'] || 1, 1].max
      end
      result
    end

    def adjust_indentation! lines, indent = 0, tab = 0
      Thread.current[:manwright]&.indent [indent, tab].max
      super
    end
  end

  module ExpansionLimit
    REFERENCE = /\{(?:counter2?:)?([\p{Word}-]+)/

    def sub_attributes text, options = {}
      if (job = Thread.current[:manwright])
        values = @document.attributes
        text.scan(REFERENCE) {|(name)| job.expand values[name.downcase].to_s.bytesize }
      end
      super
    end
  end

  Asciidoctor::Parser.singleton_class.prepend ParserLimits
  Asciidoctor::AbstractNode.prepend ExpansionLimit
end
