<#import "layout.ftlh" as layout>
<@layout.frame "index">
<header class="opening"><h1>${page.title}</h1></header>
<@layout.contents/>
<@layout.filter "options"/>
<div class="text">
<#list content.entries as letter>
<section data-group="">
<h2 id="${letter.note}">${letter.label}</h2>
<ul class="rows">
<#list letter.children as option>
<li data-name="${option.label}"><b>${option.label}</b> <span><#list option.children as place><a href="${root}${place.url}">${place.label}</a><#sep>, </#list></span></li>
</#list>
</ul>
</section>
</#list>
</div>
</@layout.frame>
