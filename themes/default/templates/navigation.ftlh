<#import "layout.ftlh" as layout>
<nav id="mw-navigation" class="sidebar" aria-label="Manual">
<ul class="indexes">
<#list site.indexes as index>
<li><a href="${root}${index.url}"<#if index.url == page.url> aria-current="page"</#if>>${index.label}</a></li>
</#list>
</ul>
<ul class="categories">
<#list navigation as category>
<#if category.children?has_content>
<li class="open"><a href="${root}${category.url}">${category.label}</a><@layout.links category.children root/></li>
<#else>
<li><a href="${root}${category.url}">${category.label}</a></li>
</#if>
</#list>
</ul>
</nav>
