<#import "layout.ftlh" as layout>
<#assign shown = 6>
<@layout.frame "plain">
<div class="hero">
<h1>${site.title}</h1>
<p>${site.description?has_content?then(site.description, "The documentation" + site.source?has_content?then(" of " + site.source, "") + ".")}</p>
<p class="actions">
<#list site.indexes as index>
<a href="${root}${index.url}">${index.label} <small>${index.note}</small></a>
</#list>
</p>
</div>
<div class="cards">
<#list content.entries as category>
<#assign all = content.entries?size lt 3 || category.children?size lte shown + 1>
<section>
<h2>${category.label}</h2>
<ul>
<#list all?then(category.children, category.children[0..*shown]) as entry>
<li><a href="${root}${entry.url}">${entry.label}</a> <span>${entry.note}</span></li>
</#list>
</ul>
<#if !all><a class="more" href="${root}${category.url}">All ${category.children?size}<span class="unseen"> in ${category.label}</span> →</a></#if>
</section>
</#list>
</div>
</@layout.frame>
