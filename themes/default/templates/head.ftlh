<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta name="generator" content="manwright"/>
<title><#if page.title?has_content && page.title != site.title>${page.title} · </#if>${site.title}</title>
<#if (page.description + site.description)?has_content>
<meta name="description" content="${page.description?has_content?then(page.description, site.description)}"/>
</#if>
<#if page.canonical?has_content>
<link rel="canonical" href="${page.canonical}"/>
</#if>
<#if site.feed?has_content>
<link rel="alternate" type="application/atom+xml" title="Changed pages" href="${root}${site.feed}"/>
</#if>
<link rel="icon" href="${root}${site.logo?has_content?then(site.logo, "static/icon.svg")}"/>
<#list site.styles as style>
<link rel="stylesheet" href="${root}${style}"/>
</#list>
<#if (site.color + site.darkColor)?has_content>
<style>:root {<#if site.color?has_content> --accent-light: ${site.color};</#if><#if site.darkColor?has_content> --accent-dark: ${site.darkColor};</#if> }</style>
</#if>
<#list site.scripts as script>
<script src="${root}${script}"></script>
</#list>
<#list page.scripts as script>
<script defer="defer" src="${root}${script}"></script>
</#list>
