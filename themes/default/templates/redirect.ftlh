<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="robots" content="noindex"/>
<title>This page has moved</title>
<link rel="icon" href="data:,"/>
<#if canonical?has_content>
<link rel="canonical" href="${canonical}"/>
</#if>
<noscript><meta http-equiv="refresh" content="0; url=${url}"/></noscript>
</head>
<body>
<p>This page has <a href="${url}">moved</a>.</p>
<#-- The fragment that the reader asked for goes along. -->
<script>const link = document.links[0]; link.hash = link.hash || location.hash; location.replace(link.href);</script>
</body>
</html>
