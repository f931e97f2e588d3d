<#import "layout.ftlh" as layout>
<#assign described = 7>
<@layout.frame "plain">
<div class="hero">
<h1>${site.title}</h1>
<p>${site.description?has_content?then(site.description, "The documentation" + site.source?has_content?then(" of " + site.source, "") + ".")}</p>
<p class="actions">
<#list content.indexes as index>
<a href="${root}${index.url}">${index.label} <small>${index.note}</small></a>
</#list>
</p>
</div>
<div class="cards">
<#list content.entries as category>
<#assign pages = category.children>
<section>
<h2>${category.label}</h2>
<#if content.entries?size lt 3 || pages?size lte described>
<ul>
<#list pages as entry>
<li><a href="${root}${entry.url}">${entry.label}</a><#if entry.note?has_content> <span>${entry.note}</span></#if></li>
</#list>
</ul>
<#else>
<#-- Names are short enough for two columns; titles are not. -->
<#assign names = pages?filter(entry -> entry.label?length gt 28 || entry.label?contains(" "))?size == 0>
<#assign limit = names?then(60, described)>
<ul<#if names> class="names"</#if>>
<#list pages[0..*limit] as entry>
<li><a href="${root}${entry.url}"<#if entry.note?has_content> title="${entry.note}"</#if>>${entry.label}</a></li>
</#list>
</ul>
<#if pages?size gt limit><a class="more" href="${root}${category.url}">All ${pages?size}<span class="unseen"> in ${category.label}</span> →</a></#if>
</#if>
</section>
</#list>
</div>
</@layout.frame>
