<header class="masthead">
<a class="tool menu-button" href="#mw-navigation" aria-label="Menu"><svg viewBox="0 0 24 24" aria-hidden="true"><path d="M4 7h16M4 12h16M4 17h16"/></svg></a>
<a class="brand" href="${root}index.html"><#if site.logo?has_content><img src="${root}${site.logo}" alt=""/></#if><span>${site.title}</span></a>
<#list versions>
<details class="versions"><summary><span class="unseen">Version: </span><#list versions as version><#if version.current>${version.label}</#if></#list></summary>
<ul>
<#items as version>
<li><a href="${root}${version.url}"<#if version.current> aria-current="true"<#elseif version.note?has_content> class="absent"</#if>>${version.label}<#if version.note?has_content> <small>${version.note}</small></#if></a></li>
</#items>
</ul>
</details>
</#list>
<button type="button" class="search-button needs-script" aria-label="Search" aria-keyshortcuts="/"><svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="11" cy="11" r="6.5"/><path d="m16 16 4.5 4.5"/></svg><span>Search</span><kbd aria-hidden="true">/</kbd></button>
<button type="button" class="tool theme-button needs-script" aria-label="Switch between light and dark"><svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="8"/><path d="M12 4a8 8 0 0 1 0 16z" fill="currentColor"/></svg></button>
</header>
