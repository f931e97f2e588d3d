<#import "layout.ftlh" as layout>
<@layout.frame "index">
<header class="opening"><h1>${page.title}</h1></header>
<@layout.contents/>
<@layout.filter content.noun/>
<div class="text">
<#list content.groups as group>
<section data-group="">
<h2 id="${group.id}">${group.title}</h2>
<dl>
<#list group.items as item>
<div data-name="${item.name}"><dt class="typed" id="${item.id}">${item.name}<a class="permalink" href="#${item.id}" aria-label="Permalink"></a></dt>
<dd>${item.description}<p class="places">Defined in <a href="${root}${item.home.url}">${item.home.label}</a>.<#list item.mentions> Mentioned in <#items as place><a href="${root}${place.url}">${place.label}</a><#sep>, </#items>.</#list></p></dd></div>
</#list>
</dl>
</section>
</#list>
</div>
</@layout.frame>
