<#import "layout.ftlh" as layout>
<@layout.frame content.kind>
<article>
<header class="opening">
<#if content.parent?? || content.otherForm??>
<p class="trail"><#if content.parent??><a href="${root}${content.parent.url}">${content.parent.label}</a></#if><#if content.otherForm??> <a class="other-form" href="${root}${content.otherForm.url}">${content.otherForm.label}</a></#if></p>
</#if>
<h1>${content.heading}</h1>
${content.lead}<#rt>
<#list content.fields>
<dl class="fields"><#items as field><dt>${field.name}</dt><dd>${field.value}</dd></#items></dl>
</#list>
</header>
<@layout.contents/>
<div class="text">
${content.body}<#rt>
<#if content.chapters?has_content>
<nav class="chapters" aria-label="Chapters"><@layout.links content.chapters root/></nav>
</#if>
</div>
</article>
<#if content.history??>
<#include "history.ftlh">
</#if>
<#if content.previous?? || content.next??>
<nav class="neighbours" aria-label="Previous and next">
<#if content.previous??><a rel="prev" href="${root}${content.previous.url}"><small>Previous</small> ${content.previous.label}</a></#if>
<#if content.next??><a rel="next" href="${root}${content.next.url}"><small>Next</small> ${content.next.label}</a></#if>
</nav>
</#if>
</@layout.frame>
