<#import "layout.ftlh" as layout>
<@layout.frame "index">
<header class="opening"><h1>${page.title}</h1></header>
<@layout.contents/>
<@layout.filter "pages"/>
<div class="text">
<#list content.entries as category>
<section data-group="">
<h2 id="${category.note}">${category.label}</h2>
<ul class="rows">
<#list category.children as entry>
<li data-name="${entry.label} ${entry.note}"><a href="${root}${entry.url}">${entry.label}</a><#if entry.note?has_content> <span>${entry.note}</span></#if></li>
</#list>
</ul>
</section>
</#list>
</div>
</@layout.frame>
