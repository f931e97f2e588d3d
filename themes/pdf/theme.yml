# Lies over Asciidoctor PDF's default theme. Colours are quoted, since YAML would read some as numbers.
font:
  catalog:
    merge: true
    Noto Sans:
      normal: GEM_FONTS_DIR/notosans-regular-subset.ttf
      bold: GEM_FONTS_DIR/notosans-bold-subset.ttf
      italic: GEM_FONTS_DIR/notosans-italic-subset.ttf
      bold_italic: GEM_FONTS_DIR/notosans-bold_italic-subset.ttf
    M+ 1p Fallback: GEM_FONTS_DIR/mplus1p-regular-fallback.ttf
    Noto Emoji: GEM_FONTS_DIR/notoemoji-subset.ttf
  fallbacks: [Noto Serif, M+ 1p Fallback, Noto Emoji]
ink:
  accent_color: '1F5A96'
  muted_color: '5F6772'
  rule_color: 'D5D9DE'
  wash_color: 'F4F5F7'
page:
  margin: [22mm, 25mm, 25mm, 25mm]
base:
  text_align: left
  font_color: '1E2329'
  font_size: 9.75
  font_size_large: 12
  font_size_small: 8.5
  line_height: 1.05
  border_color: $ink_rule_color
role:
  lead:
    font_family: Noto Sans
    font_size: 12
    font_color: $ink_muted_color
  question:
    font_style: bold
  summary:
    font_color: $ink_muted_color
    font_size: 0.9em
  chapter:
    font_style: bold
  placeholder:
    font_color: '8A4A0B'
block:
  margin_bottom: 8
prose:
  margin_bottom: 7
link:
  font_color: $ink_accent_color
codespan:
  font_color: ~
heading:
  font_family: Noto Sans
  font_color: $base_font_color
  margin_top: 10
  margin_bottom: 5
  min_height_after: 48
  h1_font_size: 26
  h1_margin_bottom: 14
  h2_font_size: 20
  h2_margin_bottom: 8
  h3_font_size: 12.5
  h3_font_color: $ink_accent_color
  h4_font_size: 11
  h5_font_size: 10
  h6_font_size: 9.5
title_page:
  text_align: left
  font_family: Noto Sans
  title:
    top: 28%
    font_size: 34
    font_style: bold
    font_color: $base_font_color
  subtitle:
    font_size: 22
    font_style: normal
    font_color: $ink_accent_color
  authors:
    margin_top: 28
    font_size: 12
  revision:
    margin_top: 28
    font_size: 11
    font_color: $ink_muted_color
    delimiter: " \u00b7 "
caption:
  font_family: Noto Sans
  font_size: 9
  font_style: bold
admonition:
  column_rule_color: $ink_accent_color
  column_rule_width: 1.5
  padding: [2, 10, 2, 10]
  label:
    font_family: Noto Sans
    font_size: 8
    font_color: $ink_accent_color
quote:
  font_size: $base_font_size
  border_color: $ink_rule_color
  border_left_width: 2
  cite_font_color: $ink_muted_color
verse:
  font_size: $base_font_size
  border_color: $ink_rule_color
  border_left_width: 2
  cite_font_color: $ink_muted_color
code:
  font_color: $base_font_color
  font_size: 9
  padding: [7, 8, 7, 8]
  line_height: 1.25
  background_color: $ink_wash_color
  border_width: 0
  border_radius: 2
conum:
  font_color: $ink_accent_color
  font_size: $base_font_size
callout_list:
  margin_top_after_code: -2
example:
  border_color: $ink_rule_color
sidebar:
  background_color: $ink_wash_color
  border_width: 0
  title:
    text_align: left
    font_family: Noto Sans
    font_size: 11
mark:
  background_color: 'FFF0B3'
list:
  item_spacing: 4
description_list:
  term_spacing: 1.5
  description_indent: 18
table:
  font_size: 9
  border_color: $ink_rule_color
  cell_padding: [3, 5, 3, 5]
  head:
    font_family: Noto Sans
    background_color: $ink_wash_color
toc:
  font_family: Noto Sans
  font_size: 9.25
  line_height: 1.25
  hanging_indent: 12
  title_margin_bottom: 14
  h1_font_style: bold
  h1_font_size: 11
  h1_line_height: 2
  h1_font_color: $ink_accent_color
  dot_leader:
    font_color: 'B5BBC2'
    levels: 1 2 3
footer:
  height: 19mm
  font_family: Noto Sans
  font_size: 8
  font_color: $ink_muted_color
  border_color: $ink_rule_color
  recto:
    left:
      content: '{project}'
    right:
      content: "{chapter-title}\u00a0\u00a0\u00a0\u00a0*{page-number}*"
  verso:
    left:
      content: '{project}'
    right:
      content: $footer_recto_right_content
