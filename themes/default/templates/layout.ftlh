<#-- The frame of every page. -->
<#macro frame kind>
<!DOCTYPE html>
<html lang="${page.language}" data-root="${root}" data-search-parts="${site.searchParts}">
<head>
<#include "head.ftlh">
</head>
<body class="${kind}">
<a class="skip" href="#mw-main">Skip to the content</a>
<#include "header.ftlh">
<div class="frame">
<main id="mw-main">
<#nested>
<#include "footer.ftlh">
</main>
<#include "navigation.ftlh">
</div>
</body>
</html>
</#macro>

<#-- Goes below the title. On a wide screen it moves to the side. -->
<#macro contents>
<#if page.contents?size gt 1>
<nav class="contents" aria-label="On this page"><details><summary>On this page</summary>
<@links page.contents ""/>
</details></nav>
</#if>
</#macro>

<#macro links entries base>
<ul>
<#list entries as entry>
<li><a href="${base}${entry.url}"<#if entry.current> aria-current="page"</#if>>${entry.label}</a><#if entry.children?has_content><@links entry.children base/></#if></li>
</#list>
</ul>
</#macro>

<#macro filter noun>
<div class="filter needs-script">
<input type="search" aria-label="Filter the ${noun}" placeholder="Filter the ${noun}" autocomplete="off" spellcheck="false"/>
<span role="status"></span>
</div>
</#macro>
