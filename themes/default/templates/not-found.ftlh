<#import "layout.ftlh" as layout>
<@layout.frame "plain">
<div class="hero">
<h1>${page.title}</h1>
<p>The manual has no page at this address. It may have moved.</p>
<p class="actions">
<a href="${root}index.html">Front page</a>
<#list site.indexes as index>
<a href="${root}${index.url}">${index.label}</a>
</#list>
</p>
</div>
</@layout.frame>
