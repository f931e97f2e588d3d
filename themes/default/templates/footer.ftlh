<footer class="colophon">
<span><#if site.source?has_content>${site.source} · </#if><time>${site.date}</time></span>
<span><#if site.feed?has_content><a href="${root}${site.feed}">Feed of changes</a> · </#if>Built with manwright</span>
</footer>
