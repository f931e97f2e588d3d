<#assign history = content.history>
<div class="history">
<#if history.date?has_content>
<p>Last changed <time>${history.date}</time><#if history.author?has_content> by ${history.author}</#if><#if history.subject?has_content>: <#if history.commitUrl?has_content><a href="${history.commitUrl}">${history.subject}</a><#else>${history.subject}</#if></#if></p>
</#if>
<#if (history.viewUrl + history.editUrl)?has_content>
<p class="source-links"><#if history.viewUrl?has_content><a href="${history.viewUrl}">View source</a> </#if><#if history.editUrl?has_content><a href="${history.editUrl}">Edit this page</a></#if></p>
</#if>
</div>
