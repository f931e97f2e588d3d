<#import "layout.ftlh" as layout>
<#assign meanings = {
  "passed": "ran, and agree with the page",
  "failed": "disagree with the page",
  "checked": "cannot run, and look right",
  "skipped": "left out by the author",
  "blocked": "should have run, and could not"
}>
<@layout.frame "index">
<header class="opening"><h1>${page.title}</h1></header>
<div class="text">
<p>The commands in this manual's examples were tried when it was built.</p>
<ul class="tally">
<#list content.totals as total>
<li<#if total.commands gt 0> data-verdict="${total.verdict}"</#if>><b>${total.commands}</b> ${total.verdict} <small>${meanings[total.verdict]}</small></li>
</#list>
</ul>
<#list content.faults>
<h2 id="faults">Failed or blocked</h2>
<dl>
<#items as fault>
<div><dt class="typed">${fault.command}</dt><dd data-verdict="${fault.verdict}"><b>${fault.verdict?cap_first}</b> in <a href="${root}${fault.page.url}">${fault.page.label}</a>: ${fault.reason}</dd></div>
</#items>
</dl>
</#list>
<h2 id="pages">By page</h2>
<div class="table"><table data-grid="rows">
<thead><tr><th>Page</th><#list content.totals as total><th class="text-right">${total.verdict?cap_first}</th></#list></tr></thead>
<tbody>
<#list content.pages as row>
<tr><td><a href="${root}${row.page.url}">${row.page.label}</a></td><#list row.counts as count><td class="text-right" data-verdict="${count.verdict}"><#if count.commands gt 0><b>${count.commands}</b></#if></td></#list></tr>
</#list>
</tbody>
</table></div>
</div>
</@layout.frame>
